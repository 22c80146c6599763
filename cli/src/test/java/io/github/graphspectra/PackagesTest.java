package io.github.graphspectra;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The shape of the whole product. */
class PackagesTest {

  @Test
  void packagesFormNoCycle() {
    slices().matching("io.github.(**)").should().beFreeOfCycles().check(Product.CLASSES);
  }

  @Test
  void everyPackageSaysWhatItIsFor() {
    List<String> packages =
        Product.CLASSES.stream().map(JavaClass::getPackageName).distinct().toList();
    assertThat(packages)
        .contains("io.github.graphspectra.spectrum", "io.github.graphspectra.io")
        .allMatch(name -> Product.CLASSES.contain(name + ".package-info"), "has a package-info")
        .noneMatch(name -> name.matches(".*\\.(util|impl|helper)s?\\b.*"));
  }
}
