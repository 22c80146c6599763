package io.github.graphspectra;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses ESTIMATORS =
      new ClassFileImporter().importPath(Path.of("target", "classes"));

  @Test
  void onlyTheEngineKnowsTheChebyshevClasses() {
    classes()
        .that()
        .resideInAPackage("..internal.chebyshev")
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAnyPackage("..internal.chebyshev", "..internal.engine")
        .check(ESTIMATORS);
  }

  @Test
  void estimatorsDependOnNoBackend() {

    classes()
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "java..",
            "jdk.incubator.vector",
            "org.jspecify..",
            "org.apache.commons.numbers..",
            "org.apache.commons.statistics..",
            // One level only: each backend lives in a package below the SPI's.
            "io.github.graphspectra",
            "io.github.graphspectra.*",
            "io.github.graphspectra.internal.*")
        .check(ESTIMATORS);
  }
}
