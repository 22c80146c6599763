package io.github.graphspectra.formats.internal.freesurfer;

import io.github.graphspectra.Setting;
import io.github.graphspectra.formats.internal.file.Selectors;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.spi.FileFormat;
import io.github.graphspectra.io.spi.InputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A subject's folder from recon-all, which stands for the files of both hemispheres in it. */
public final class SubjectFolderFormat implements FileFormat {
  private static final List<String> SIDES = List.of("lh.", "rh.");
  private static final String SURFACES = "surf";
  private static final String LABELS = "label";

  /** Is called by the service loader. */
  public SubjectFolderFormat() {}

  @Override
  public boolean recognizes(InputFile file) throws IOException {
    return !names(file.path().resolve(SURFACES)).isEmpty();
  }

  /** Returns what follows lh. in the names of a folder's files. */
  private static List<String> names(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> SIDES.stream().anyMatch(name::startsWith))
          .map(name -> name.substring(SIDES.get(0).length()))
          .distinct()
          .sorted()
          .toList();
    }
  }

  @Override
  public List<Path> contents(InputFile subject, Setting role) throws IOException {
    boolean isAtlas = role == Setting.PARCELS;
    Path folder = subject.path().resolve(isAtlas ? LABELS : SURFACES);
    String usual = isAtlas ? "aparc" : role == Setting.MAPS ? "" : "white";
    String selector = subject.selector().isEmpty() ? usual : subject.selector();
    List<String> present = names(folder);
    List<Path> files = new ArrayList<>();
    for (String wanted : selector.split(",", -1)) {
      String name =
          Stream.of("", ".annot", ".label", ".mgh", ".mgz")
              .map(ending -> wanted + ending)
              .filter(present::contains)
              .findFirst()
              .orElseThrow(
                  () ->
                      Selectors.choiceError(
                          subject,
                          wanted.isEmpty()
                              ? "it holds several maps"
                              : "its folder %s has no %s"
                                  .formatted(folder.getFileName(), Wording.quote("lh." + wanted)),
                          likeliestFirst(present)));
      SIDES.stream()
          .map(side -> folder.resolve(side + name))
          .filter(Files::exists)
          .forEach(files::add);
    }
    return files;
  }

  private static List<String> likeliestFirst(List<String> names) {
    return names.stream()
        .sorted(
            Comparator.comparing(
                name -> !name.matches("thickness|curv|sulc|area|white|pial|.*annot")))
        .toList();
  }

  /** Returns the label of the cortex, if this surface lies in a subject's folder that has one. */
  static Optional<InputFile> cortexLabel(InputFile surface) {
    Path file = surface.path().toAbsolutePath().normalize();
    Path folder = file.resolveSibling("");
    return SIDES.stream()
        .filter(side -> folder.endsWith(SURFACES) && file.getFileName().toString().startsWith(side))
        .map(side -> folder.resolveSibling(LABELS).resolve(side + "cortex.label"))
        .filter(Files::isRegularFile)
        .findFirst()
        .map(surface::companion);
  }
}
