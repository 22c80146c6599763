package io.github.graphspectra;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The shape of the whole product, checked here because this module sees all the others. */
class PackagesTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("io.github.graphspectra");

  @Test
  void packagesFormNoCycle() {
    slices().matching("io.github.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void everyPackageSaysWhatItIsFor() {
    List<String> packages = PRODUCT.stream().map(JavaClass::getPackageName).distinct().toList();
    assertThat(packages)
        .contains("io.github.graphspectra.spectrum", "io.github.graphspectra.io")
        .allMatch(name -> PRODUCT.contain(name + ".package-info"), "has a package-info")
        .noneMatch(name -> name.matches(".*\\.(util|impl|helper)s?\\b.*"));
  }
}
