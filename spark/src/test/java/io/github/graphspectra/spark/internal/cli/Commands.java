package io.github.graphspectra.spark.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.cli.Main;
import io.github.graphspectra.spark.Cells;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Runs {@code compare} in this JVM on the files of a folder, alone and on a master. */
record Commands(Path folder, String master) {
  record Result(int status, String out, String err) {
    /** Returns what is the same on any number of machines. */
    List<String> messages() {
      return err.lines().filter(line -> !line.startsWith("Spark: ")).toList();
    }
  }

  Result alone(String options) {
    String[] words = ("compare --coordinates cells.csv#x,y " + options).split(" ", -1);
    Arrays.setAll(
        words,
        i ->
            words[i].matches(".*\\.(csv|mtx|npy|html|parquet)(#.+)?")
                ? folder.resolve(words[i]).toString()
                : words[i]);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    return new Result(Main.run(out, err, words), out.toString(), err.toString());
  }

  Result onSpark(String options) {
    return alone(options + " --spark " + master);
  }

  /** Asserts that Spark gives the tables and the messages of one machine, and returns its run. */
  Result assertSame(String options, double tolerance) throws IOException {
    String withScales = options + " --by-scale scales.csv";
    Result expected = alone(withScales);
    assertThat(expected.status).as(expected.err).isZero();
    Cells scales = Cells.of(Files.readString(folder.resolve("scales.csv")));
    Files.delete(folder.resolve("scales.csv"));

    Result result = onSpark(withScales);

    assertThat(result.status).as(result.err).isZero();
    Cells.of(result.out).assertEquals(Cells.of(expected.out), tolerance);
    Cells.of(Files.readString(folder.resolve("scales.csv"))).assertEquals(scales, tolerance);
    assertThat(result.messages()).isEqualTo(expected.messages());
    return result;
  }

  /** Returns the one message of a run that ends with status 2, no results and no stack trace. */
  static String refusal(Result result) {
    assertThat(result.status).as(result.err).isEqualTo(2);
    assertThat(result.out).isEmpty();
    assertThat(result.err).doesNotContain("\tat ", "Exception");
    List<String> errors = result.err.lines().filter(line -> line.startsWith("Error: ")).toList();
    assertThat(errors).hasSize(1);
    return errors.get(0);
  }
}
