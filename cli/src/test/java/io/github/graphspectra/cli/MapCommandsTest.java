package io.github.graphspectra.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.comparison.Maps;
import io.github.graphspectra.io.InputReader;
import io.github.graphspectra.io.MapReader;
import io.github.graphspectra.testing.ReferenceData;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands around {@code compare}, from their files to their tables. */
class MapCommandsTest {
  private static final int NODES = 120;
  private static final int MASKED = 9;
  private static final String ON = " --coordinates places.csv --maps ";

  @TempDir Path folder;
  private Shell shell;

  /** Two maps share a wave, and one node is missing in all. */
  @BeforeEach
  void write() {
    shell = new Shell(folder);
    Random random = new Random(1);
    StringBuilder places = new StringBuilder("node,x,y\n");
    StringBuilder maps = new StringBuilder("node,a,=b,</script>,flat\n");
    for (int node = 0; node < NODES; node++) {
      double x = random.nextDouble();
      places.append("n%s,%s,%s\n".formatted(node, x, random.nextDouble()));
      double wave = 3 * Math.sin(9 * x);
      maps.append(
          node == MASKED
              ? "n" + node + ",,,,\n"
              : "n%s,%s,%s,%s,1\n"
                  .formatted(
                      node,
                      wave + random.nextGaussian(),
                      wave + random.nextGaussian(),
                      random.nextGaussian()));
    }
    shell.write("places.csv", places.toString());
    shell.write("maps.csv", maps.toString());
  }

  @Test
  void aSurveyWritesItsTablesAndItsReport() {
    Shell.Result run =
        shell.succeed(
            "survey" + ON + "maps.csv --by-scale scales.csv --scores scores.csv --report r.html");

    assertThat(run.out())
        .startsWith(
            "map,spatial_share,morans_i,best_scale,best_wavelength,p_value,q_value,module\n");
    assertThat(run.table().cells("module")).containsExactly("1", "1", "", "");
    assertThat(run.out()).contains("\n'=b,").endsWith("flat,,,,,,,\n");
    assertThat(run.err()).contains("Of 3 maps, 2 have spatial structure", "Module 1 has 2 maps");
    assertThat(shell.read("scales.csv")).startsWith("map,scale,frequency,wavelength,power\n");
    assertThat(shell.table("scores.csv").numbers("module_1"))
        .hasSize(NODES - 1)
        .doesNotContain(Double.NaN);
    assertThat(shell.read("r.html")).contains("The modules").doesNotContain("\"</script>\"");
  }

  @Test
  void anExplanationWritesItsTablesAndItsReport() {
    Shell.Result run =
        shell.succeed(
            "explain"
                + ON
                + "maps.csv#a,flat --by maps.csv --by-scale scales.csv --by-predictor parts.csv --report r.html");

    assertThat(run.out())
        .startsWith("map,r_squared,chance_r_squared,p_value,q_value\na,0.")
        .endsWith("flat,,,,\n");
    assertThat(run.err()).contains("by the 2 predictors", "\"a\" was left out");
    assertThat(shell.read("scales.csv")).startsWith("map,scale,wavelength,r_squared,p_value\n");
    assertThat(shell.read("parts.csv"))
        .startsWith("map,predictor,coefficient,dominance,p_value,q_value\na,'=b,");
    assertThat(shell.read("r.html")).contains("The predictors").doesNotContain("\"</script>\"");
    assertThat(shell.refusal("explain" + ON + "maps.csv#a --by maps.csv"))
        .contains("\"flat\" is constant", "(--by)");
  }

  @Test
  void surrogatesKeepTheMaskInATableAndInAnArray() {
    String command = "surrogates" + ON + "maps.csv#a --count 40 --seed 3";
    Csv table = shell.succeed(command).table();
    shell.succeed(command + " --out nulls.npy");
    Maps array =
        MapReader.of(InputReader.create())
            .coordinates(folder.resolve("places.csv"))
            .maps(folder.resolve("nulls.npy"))
            .read()
            .maps();

    assertThat(table.header()).hasSize(41).startsWith("node", "s1");
    assertThat(table.cells("node")).isEqualTo(shell.table("places.csv").cells("node"));
    assertThat(table.numbers("s40")[MASKED]).isNaN();
    assertThat(Arrays.stream(table.numbers("s40")).sorted().boxed().toList())
        .isEqualTo(Arrays.stream(shell.table("maps.csv").numbers("a")).sorted().boxed().toList());
    assertThat(array.values(39))
        .isEqualTo(Arrays.stream(table.numbers("s40")).filter(Double::isFinite).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "surrogates|maps.csv --count 2|one map, and there are 4",
        "surrogates|maps.csv#a --count 0|a whole number",
        "surrogates|maps.csv#a --count 2 --out nulls.txt|.npy",
        "surrogates|maps.csv#a --count 2 --out nulls.npy --format json|without --format",
        "explain|maps.csv#a --by maps.csv#a|No predictor is left",
        "explain|places.csv#x --by maps.csv#a --by-predictor maps.csv|would overwrite",
        "survey|maps.csv --with maps.csv|--with",
        "survey|maps.csv --scores scores.txt|.csv or .json"
      })
  void badUsageIsRefused(String command, String rest, String message) {
    assertThat(shell.refusal(command + ON + rest)).contains(message);
  }

  @Test
  void snailAndTwistShareAModuleOfTheEmbryo() {
    Csv genes =
        shell
            .succeed(
                "survey --coordinates %s --maps %s"
                    .formatted(
                        ReferenceData.path("data/embryo/cells.csv").toAbsolutePath(),
                        ReferenceData.path("data/embryo/genes.csv.gz").toAbsolutePath()))
            .table();
    UnaryOperator<String> module =
        gene -> genes.cells("module").get(genes.cells("map").indexOf(gene));

    assertThat(module.apply("sna"))
        .isNotEmpty()
        .isEqualTo(module.apply("twi"))
        .isNotEqualTo(module.apply("eve"));
  }

  @Test
  void theDisordersAreSetBesideWhatNineteenReceptorsExplainByChance() {
    Shell.Result run =
        shell.succeed(
            "explain --coordinates %s --maps %s --by %s --by-predictor parts.csv"
                .formatted(
                    Stream.of("atlas/centroids", "receptors/disorders", "receptors/receptors")
                        .map(
                            name ->
                                ReferenceData.path("data/" + name + "_aparc.csv").toAbsolutePath())
                        .toArray()));

    assertThat(Arrays.stream(run.table().numbers("chance_r_squared")))
        .hasSize(13)
        .allMatch(chance -> chance > 19 / 67.0);
    assertThat(Arrays.stream(shell.table("parts.csv").numbers("dominance")).sum())
        .isCloseTo(Arrays.stream(run.table().numbers("r_squared")).sum(), within(1e-9));
    assertThat(run.err()).contains("Mirror", "nearly collinear");
  }
}
