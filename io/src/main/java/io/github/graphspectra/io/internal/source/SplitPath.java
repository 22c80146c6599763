package io.github.graphspectra.io.internal.source;

import java.nio.file.Files;
import java.nio.file.Path;

/** A path such as {@code book.xlsx#Sheet#a,b}, as the file and what follows its {@code #}. */
public record SplitPath(Path file, String selector) {
  /** Takes the longest start of the path that exists as the file, whose name may hold a #. */
  public static SplitPath of(Path path) {
    String name = path.toString();
    if (!Files.exists(path)) {
      for (int mark = name.lastIndexOf('#'); mark > 0; mark = name.lastIndexOf('#', mark - 1)) {
        Path file = path.getFileSystem().getPath(name.substring(0, mark));
        if (Files.exists(file)) {
          String separator = path.getFileSystem().getSeparator();
          return new SplitPath(file, name.substring(mark + 1).replace(separator, "/"));
        }
      }
    }
    return new SplitPath(path, "");
  }
}
