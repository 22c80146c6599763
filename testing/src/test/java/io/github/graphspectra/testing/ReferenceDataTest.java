package io.github.graphspectra.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceDataTest {
  private final Properties saved = (Properties) System.getProperties().clone();

  @TempDir Path folder;

  @AfterEach
  void restoreProperties() {
    System.setProperties(saved);
  }

  @ParameterizedTest
  @CsvSource({
    "absent, false, org.opentest4j.TestAbortedException",
    "absent, true, org.opentest4j.TestAbortedException",
    "., false, org.opentest4j.TestAbortedException",
    "., true, org.opentest4j.AssertionFailedError"
  })
  void aMissingFileFailsOnlyIfRequiredAndItsFolderIsThere(
      String name, String required, Class<?> outcome) {
    System.setProperty("reference.dir", folder.resolve(name).toString());
    System.setProperty("prerequisites.required", required);
    assertThatThrownBy(() -> ReferenceData.path("edges.csv")).isInstanceOf(outcome);
  }

  @Test
  void aFileThatIsThereIsReturned() throws IOException {
    Path file = Files.createFile(folder.resolve("edges.csv"));
    System.setProperty("reference.dir", folder.toString());
    assertThat(ReferenceData.path("edges.csv")).isEqualTo(file);
  }
}
