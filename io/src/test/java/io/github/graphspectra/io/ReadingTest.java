package io.github.graphspectra.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import io.github.graphspectra.InputException;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.testing.Advised;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

/** Scratch files, and the clean graph and signals that the awkward forms must equal. */
abstract class ReadingTest {
  static final InputReader READER = InputReader.create();
  static final double[][] WEIGHTS = {
    {0, 1.5, 0, 0, 3}, {1.5, 0, 2, 1, 0}, {0, 2, 0, 0.5, 0}, {0, 1, 0.5, 0, 1}, {3, 0, 0, 1, 0}
  };
  static final double[][] VALUES = {{0.5, 2}, {-1.25, 1}, {3, 0}, {2, -1.5}, {1, 4}};
  static final Path CLEAN = resource("awkward/clean.csv");

  @TempDir Path folder;
  private int files;

  static Path resource(String name) {
    try {
      return Path.of(ReadingTest.class.getResource(name).toURI());
    } catch (URISyntaxException e) {
      throw new AssertionError(e);
    }
  }

  /** Writes a file in which each ~ ends a line. */
  Path file(String text) {
    return file(text.replace('~', '\n').getBytes(UTF_8));
  }

  Path file(byte[] bytes) {
    try {
      return Files.write(folder.resolve("file" + ++files), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static double[][] weights(Graph graph) {
    return graph.weights().toDense().toRows();
  }

  static double[][] values(Inputs inputs, int file) {
    return inputs.signals().get(file).toMatrix().toRows();
  }

  static void assertRefused(Runnable reading, String... phrases) {
    assertThatThrownBy(reading::run)
        .isInstanceOf(InputException.class)
        .extracting(Advised::text, STRING)
        .contains(phrases);
  }

  static void assertWarns(Inputs inputs, String phrase) {
    assertThat(Advised.lines(inputs.warnings())).contains(phrase);
  }
}
