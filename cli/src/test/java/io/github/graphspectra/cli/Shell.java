package io.github.graphspectra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs command lines in this JVM, as if from a folder. */
record Shell(Path folder) {
  private static final String FILE = ".*\\.(csv|json|html|txt|mtx|npy)(#.+)?";

  record Result(int status, String out, String err) {
    Csv table() {
      return Csv.parse(out);
    }
  }

  Result run(String line) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(out, err, arguments(line));
    return new Result(status, out.toString(), err.toString());
  }

  Result succeed(String line) {
    Result result = run(line);
    assertThat(result.status()).as("%s%n%s", line, result.err()).isZero();
    return result;
  }

  /** Returns the one message of a run that ends with status 2, no results and no stack trace. */
  String refusal(String line) {
    Result result = run(line);
    assertThat(result.status()).as("%s%n%s", line, result.err()).isEqualTo(2);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).doesNotContain("\tat ", "Exception");
    List<String> errors = result.err().lines().filter(text -> text.startsWith("Error: ")).toList();
    assertThat(errors).hasSize(1);
    return errors.get(0);
  }

  String[] arguments(String line) {
    String[] words = line.isBlank() ? new String[0] : line.strip().split("\\s+", -1);
    for (int i = 1; i < words.length; i++) {
      if (words[i].matches(FILE) || words[i - 1].equals("--out-dir")) {
        words[i] = folder.resolve(words[i]).toString();
      }
    }
    return words;
  }

  void write(String name, String text) {
    try {
      Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String read(String name) {
    try {
      return Files.readString(folder.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Csv table(String name) {
    return Csv.parse(read(name));
  }
}
