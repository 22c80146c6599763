package io.github.graphspectra.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.InputException;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.testing.Slow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** However a file is damaged, reading ends in a result or in an input error that names the file. */
@Timeout(value = 5, unit = TimeUnit.MINUTES) // Only a hang takes that long.
class MutationTest extends ReadingTest {
  private static final int MUTANTS = Integer.getInteger("mutants", 80);
  private static final List<String> INSERTS =
      List.of(
          ",",
          ";",
          "\t",
          " ",
          "\n",
          "\r",
          "\"",
          "#",
          "%",
          "{'",
          "[",
          "]",
          "<",
          "&",
          "-",
          ".",
          "e",
          "0",
          "1",
          "NA",
          "inf",
          "(",
          ")",
          "2001",
          "id",
          "node",
          "time",
          "99999999999",
          "\u00ff\u00ff\u00ff\u007f");

  static Stream<Path> samples() throws IOException {
    List<Path> samples = new ArrayList<>();
    for (String kind : List.of("awkward", "exports")) {
      try (Stream<Path> files = Files.list(resource(kind))) {
        files.sorted().forEach(samples::add);
      }
    }
    return samples.stream();
  }

  @Slow
  @ParameterizedTest
  @MethodSource("samples")
  void endsInAResultOrAClearError(Path sample) throws IOException {
    String name = sample.getFileName().toString();
    Random random = new Random(name.hashCode());
    byte[] original = Files.readAllBytes(sample);
    Graph graph = GraphFiles.read(CLEAN);
    Path mutant = folder.resolve("mutant");
    for (int i = 0; i < MUTANTS; i++) {
      byte[] bytes = mutate(original, random);
      Files.write(mutant, bytes);
      InputReader reader = i % 2 == 0 ? READER : withRandomOptions(random);
      if (name.startsWith("x")) {
        check(() -> reader.read(CLEAN, mutant), bytes);
        check(() -> reader.readTable(mutant), bytes);
        check(() -> reader.readCommunities(mutant, graph), bytes);
        check(
            () ->
                MapReader.of(reader).graph(CLEAN).maps(mutant).with(Path.of(mutant + "#2")).read(),
            bytes);
      } else {
        check(() -> reader.read(mutant), bytes);
        check(() -> reader.read(CLEAN, mutant), bytes);
      }
    }
  }

  @Slow
  @ParameterizedTest
  @MethodSource("samples")
  void soDoesAFileThatIsCutAnywhere(Path sample) throws IOException {
    byte[] original = Files.readAllBytes(sample);
    Path mutant = folder.resolve("mutant");
    for (int length = 0; length < original.length; length += 1 + original.length / 400) {
      byte[] bytes = Arrays.copyOf(original, length);
      Files.write(mutant, bytes);
      boolean isSignal = sample.getFileName().toString().startsWith("x");
      check(isSignal ? () -> READER.read(CLEAN, mutant) : () -> READER.read(mutant), bytes);
    }
  }

  private static InputReader withRandomOptions(Random random) {
    return READER
        .directed(random.nextBoolean())
        .sumRepeated(random.nextBoolean())
        .distances(random.nextInt(4) == 0)
        .extraNodes(Exports.pick(random, ExtraNodes.values()))
        .graphLayout(Exports.pick(random, GraphLayout.values()))
        .layout(Exports.pick(random, SignalLayout.values()))
        .missing(Exports.pick(random, MissingPolicy.values()));
  }

  private static void check(Runnable reading, byte[] bytes) {
    try {
      reading.run();
    } catch (InputException refusal) {
      assertThat(refusal)
          .hasMessageMatching("(?s).*(mutant|clean.csv|Realization).*")
          .hasMessageNotContainingAny("null", "memory");
    } catch (RuntimeException crash) {
      throw new AssertionError("Crashed on:\n" + new String(bytes, ISO_8859_1), crash);
    }
  }

  private static byte[] mutate(byte[] original, Random random) {
    StringBuilder text = new StringBuilder(new String(original, ISO_8859_1));
    for (int edits = 1 + random.nextInt(4); edits > 0 && text.length() > 0; edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + 1 + random.nextInt(20));
      String insert = INSERTS.get(random.nextInt(INSERTS.size()));
      switch (random.nextInt(7)) {
        case 0 -> text.setCharAt(at, (char) random.nextInt(256));
        case 1 -> text.insert(at, insert);
        case 2 -> text.replace(at, at + insert.length(), insert);
        case 3 -> text.delete(at, end);
        case 4 -> text.insert(at, text.substring(at, end));
        case 5 -> text.setCharAt(at, (char) random.nextInt(16));
        default -> text.setLength(at);
      }
    }
    return text.toString().getBytes(ISO_8859_1);
  }
}
