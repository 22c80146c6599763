package io.github.graphspectra;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** The product's classes and exports, seen from this module because it depends on all others. */
public final class Product {
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/io/github/graphspectra/testing/"))
          .importPackages("io.github.graphspectra");

  private static final Pattern EXPORT = Pattern.compile("exports ([\\w.]+);");

  private Product() {}

  /** Returns the packages that the library's modules export to everyone. */
  public static Set<String> exportedPackages() throws IOException {
    Set<String> packages = new TreeSet<>();
    for (String module : List.of("api", "estimators", "io")) {
      String declaration =
          Files.readString(Path.of("..", module, "src/main/java/module-info.java"));
      EXPORT.matcher(declaration).results().forEach(export -> packages.add(export.group(1)));
    }
    return packages;
  }
}
