package io.github.graphspectra.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A line of a release's commands.txt, whose outputs that release wrote into its written/. */
record ReleasedCommand(Path release, String line) {
  private static final String REDIRECT = " 2> ";
  private static final Set<String> OUTPUT_OPTIONS =
      Set.of("--out", "--out-dir", "--by-scale", "--local");

  boolean keepsMessages() {
    return line.contains(REDIRECT);
  }

  /** Returns the lines that the release wrote to standard error. */
  List<String> messages() throws IOException {
    return Files.readAllLines(written(line.split(REDIRECT, -1)[1]));
  }

  /** Returns the files that the release wrote, relative to the folder in which it ran. */
  List<String> outputs() throws IOException {
    List<String> outputs = new ArrayList<>();
    String[] words = words();
    for (int i = 1; i < words.length; i++) {
      if (OUTPUT_OPTIONS.contains(words[i - 1])) {
        try (Stream<Path> files = Files.walk(written(words[i]))) {
          files
              .filter(Files::isRegularFile)
              .forEach(file -> outputs.add(written("").relativize(file).toString()));
        }
      }
    }
    return outputs;
  }

  Path written(String name) {
    return release.resolve("written").resolve(name);
  }

  /** Runs today's command line on copies of the files that the release read. */
  Shell.Result runIn(Path folder) throws IOException {
    String[] words = words();
    for (int i = 1; i < words.length; i++) {
      String name = words[i].replaceFirst("#.*", "");
      Path given = release.resolveSibling("inputs").resolve(name);
      Path source = Files.exists(given) ? given : written(name);
      Path copy = folder.resolve(name);
      boolean read = Files.isRegularFile(source) && !OUTPUT_OPTIONS.contains(words[i - 1]);
      if (read && !Files.exists(copy)) {
        Files.createDirectories(copy.getParent());
        Files.copy(source, copy);
      }
    }
    return new Shell(folder).run(String.join(" ", words));
  }

  private String[] words() {
    return line.split(REDIRECT, -1)[0].split(" ", -1);
  }

  @Override
  public String toString() {
    return release.getFileName() + ": " + line;
  }
}
