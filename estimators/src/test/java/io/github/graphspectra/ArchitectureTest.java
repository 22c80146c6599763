package io.github.graphspectra;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  @Test
  void estimatorsDependOnNoBackend() {
    JavaClasses estimators = new ClassFileImporter().importPath(Path.of("target", "classes"));
    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "java..",
            "org.jspecify..",
            "org.apache.commons.numbers..",
            "org.apache.commons.statistics..",
            // One level only: each backend lives in a package below the SPI's.
            "io.github.graphspectra",
            "io.github.graphspectra.*",
            "io.github.graphspectra.internal.*")
        .check(estimators);
  }
}
