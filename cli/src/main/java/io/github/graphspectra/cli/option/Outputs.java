package io.github.graphspectra.cli.option;

import io.github.graphspectra.InputException;
import io.github.graphspectra.cli.terminal.UsageException;
import io.github.graphspectra.io.internal.source.SplitPath;
import io.github.graphspectra.output.TableFormat;
import io.github.graphspectra.output.internal.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Refuses, before the work starts, an output that cannot be written or would destroy an input. */
public final class Outputs {
  private final Map<String, List<Path>> filesByOption;

  Outputs(Map<String, List<Path>> filesByOption) {
    this.filesByOption = filesByOption;
  }

  /** Checks the CSV or JSON file that this option names, if it was given. */
  public void checkTable(String option) {
    for (Path file : filesByOption.getOrDefault(option, List.of())) {
      check(option, file);
      TableFormat.of(file);
    }
  }

  /** Checks the HTML file that this option names, if it was given. */
  public void checkPage(String option) {
    for (Path file : filesByOption.getOrDefault(option, List.of())) {
      check(option, file);
      if (!file.toString().matches("(?is).*\\.html?")) {
        throw new InputException("Cannot write " + file + ": end the name of a page in .html");
      }
    }
  }

  /** Creates the folder of {@code --out-dir} if need be, and checks these files in it. */
  public void prepareFolder(Path folder, String... names) {
    if (!Files.isDirectory(folder)) {
      try {
        Files.createDirectories(folder);
      } catch (IOException e) {
        String reason =
            Files.exists(folder) ? "it is a file" : "its place is not a writable folder";
        throw new InputException(
            "Cannot make the folder " + folder + ": " + reason + "; name another", e);
      }
    }
    for (String name : names) {
      check("--out-dir", folder.resolve(name));
    }
  }

  void check(String option, Path file) {
    AtomicFile.requireWritable(file);
    requireOwn(option, file);
  }

  /** Returns what an option names, if that is a table in Parquet and no other option's file. */
  public Optional<Path> parquet(String option) {
    Optional<Path> folder =
        filesByOption.getOrDefault(option, List.of()).stream()
            .filter(file -> file.toString().matches("(?is).*\\.parquet"))
            .findFirst();
    folder.ifPresent(file -> requireOwn(option, file));
    return folder;
  }

  private void requireOwn(String option, Path file) {
    filesByOption.forEach(
        (other, its) -> {
          if (!other.equals(option)
              && its.stream().anyMatch(path -> same(file, SplitPath.of(path).file()))) {
            throw new UsageException(
                "%s would overwrite %s, the file of %s; choose another name"
                    .formatted(option, file, other));
          }
        });
  }

  private static boolean same(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException notBothThere) {
      return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
    }
  }
}
