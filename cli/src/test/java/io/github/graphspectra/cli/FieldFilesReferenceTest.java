package io.github.graphspectra.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.testing.ChildJvm;
import io.github.graphspectra.testing.ReferenceData;
import io.github.graphspectra.testing.Slow;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code compare} on the original files of three fields. */
class FieldFilesReferenceTest {
  @TempDir Path folder;

  private static String data(String name) {
    return ReferenceData.path("data/" + name).toAbsolutePath().toString();
  }

  /** The tolerance of r is a function of its standard error. */
  private void assertScales(String options, String reference, DoubleUnaryOperator tolerance) {
    Shell shell = new Shell(folder);
    shell.succeed("compare --by-scale scales.csv " + options);
    Csv found = shell.table("scales.csv");
    List<List<String>> expected = ReferenceData.table("reference/" + reference);
    List<List<String>> keys = found.rows().stream().map(row -> row.subList(0, 3)).toList();
    assertThat(keys).hasSize(expected.size() - 1);
    for (List<String> row : expected.subList(1, expected.size())) {
      int at = keys.indexOf(row.subList(0, 3));
      assertThat(found.numbers("frequency")[at])
          .isCloseTo(Double.parseDouble(row.get(3)), within(1e-9));
      double r = Double.parseDouble(row.get(4));
      double standardError = (1 - r * r) / Math.sqrt(found.numbers("dof")[at]);
      assertThat(found.numbers("r")[at])
          .as("%s", row)
          .isCloseTo(r, within(tolerance.applyAsDouble(standardError)));
    }
  }

  @Slow
  @Test
  void aMedialWallOfZerosIsMaskedAsOneOfNaNIs() {
    Shell shell = new Shell(folder);
    String compare = "compare --scales 1 --graph " + data("atlas/fsa5_lh.gii") + " --maps ";
    Path maps = ReferenceData.path("faults/maps").toAbsolutePath();
    double[] r =
        shell
            .succeed(compare + maps.resolve("zero.shape.gii") + " --no-data 0")
            .table()
            .numbers("r");
    assertThat(r)
        .containsExactly(new double[] {0.014}, within(5e-4))
        .containsExactly(
            shell.succeed(compare + maps.resolve("nan.shape.gii")).table().numbers("r"));
  }

  @Slow
  @Test
  void matchesTheScalesOfTheCortex() {
    String maps =
        Stream.of("curvature", "fc_gradient0", "mpc_gradient0", "t1wt2w", "thickness")
            .map(name -> data("cortex/" + name + ".shape.gii"))
            .collect(Collectors.joining(" "));
    String options = "--scales 7 --graph " + data("cortex/conte69_32k_lh.gii") + " --maps " + maps;
    assertScales(options + " --solver chebyshev", "cortex-scales.csv", error -> 1e-5);
    // At this size the default works in floats, and promises this bound.
    assertScales(options, "cortex-scales.csv", error -> Math.max(1e-4, error / 20));
  }

  @ParameterizedTest
  @CsvSource({"gal,dbf", "gal,json", "shp,dbf", "json,json", "json,dbf"})
  void matchesTheScalesOfColumbusFromAnyOfItsFiles(String graph, String table) {
    assertScales(
        "--graph %s --maps %2$s#CRIME,INC --given %2$s#HOVAL"
            .formatted(data("columbus/columbus." + graph), data("columbus/columbus." + table)),
        "columbus-scales.csv",
        error -> 1e-10);
  }

  @Slow
  @Test
  void screensTheBulbInASmallHeapAndNoLibraryLogs() throws IOException, InterruptedException {
    String line =
        "compare --coordinates %1$s --maps %1$s#Penk --with %1$s --given %1$s#obs/total_counts --top 20 --report bulb.html"
            .formatted(data("bulb/bulb.h5ad"));
    Shell shell = new Shell(folder);
    try (ChildJvm run =
        new ChildJvm(List.of("-Xmx512m"), Map.of(), Main.class, shell.arguments(line))) {
      List<String> lines = new ArrayList<>();
      for (String row = run.readLine(); row != null; row = run.readLine()) {
        lines.add(row);
      }
      run.assertEndsWith(0);
      assertThat(Csv.parse(String.join("\n", lines)).cells("y"))
          .hasSize(20)
          .contains("Camk2n1", "Cpne4");
      assertThat(run.errors()).contains("15928 maps").doesNotContain("SLF4J", "--normalize-counts");
    }

    assertThat(folder.resolve("bulb.html")).isNotEmptyFile();
  }

  @Test
  void findsTheWorldBanksCodesFarDownItsTable() {
    Shell shell = new Shell(folder);
    shell.write("graph.csv", "source,target\nURY,USA\nUSA,UZB\nUZB,VNM\nVNM,ZAF\nZAF,ZMB\n");
    String line =
        "analyze --graph graph.csv --x %s#2000:2019 --extra-nodes drop"
            .formatted(data("tables/GDP_growth.csv"));
    Shell.Result found = shell.succeed(line);
    assertThat(found.err()).contains("labelled by column 2");
    assertThat(found.out()).isEqualTo(shell.succeed(line + " --label-column 2").out());
  }
}
