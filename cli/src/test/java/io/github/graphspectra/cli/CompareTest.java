package io.github.graphspectra.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareTest {
  private static final int NODES = 400;

  @TempDir Path folder;
  private Shell shell;

  /**
   * The maps a and b share waves of length 0.25, as one alone could agree by chance, and the last
   * four nodes are missing in all.
   */
  @BeforeEach
  void writeFiles() {
    shell = new Shell(folder);
    Random random = new Random(1);
    StringBuilder places = new StringBuilder("node,x,y\n");
    StringBuilder maps = new StringBuilder("node,a,b,c,=d\n");
    double[] phases = random.doubles(16, 0, 2 * Math.PI).toArray();
    for (int node = 0; node < NODES + 4; node++) {
      double x = random.nextDouble();
      double y = random.nextDouble();
      double wave = 0;
      for (int k = 0; k < phases.length; k++) {
        double along = x * Math.cos(Math.PI * k / 16) + y * Math.sin(Math.PI * k / 16);
        wave += Math.sin(2 * Math.PI * along / 0.25 + phases[k]) / 4;
      }
      places.append("n" + node + "," + x + "," + y + "\n");
      maps.append("n" + node);
      for (double weight : new double[] {1, -1, 0, 0}) {
        maps.append(node < NODES ? "," + (weight * wave + random.nextGaussian()) : ",");
      }
      maps.append('\n');
    }
    shell.write("places.csv", places.toString());
    shell.write("maps.csv", maps.toString());
  }

  private Shell.Result compare(String options) {
    return shell.succeed("compare --coordinates places.csv " + options);
  }

  @Test
  void aNoDataValueIsAsMissingAsAnEmptyCell() {
    shell.write("coded.csv", shell.read("maps.csv").replace(",,,,", ",-9999.9".repeat(4)));
    assertThat(compare("--maps coded.csv --no-data -9999.9").out())
        .isEqualTo(compare("--maps maps.csv").out());
  }

  @Test
  void findsThePlantedPairAtItsWavelength() {
    Shell.Result run = compare("--maps maps.csv --by-scale scales.csv --report page.html");
    Csv pairs = run.table();
    assertThat(String.join(",", pairs.header()))
        .isEqualTo(
            "x,y,r,n_effective,p_value,q_value,scale_p_value,scale_q_value,best_scale,best_wavelength,best_r,r_low,r_high");
    assertThat(pairs.rows()).hasSize(6);
    assertThat(pairs.rows().get(0)).startsWith("a", "b");
    assertThat(pairs.cells("y")).contains("'=d");
    assertThat(pairs.numbers("best_wavelength")[0]).isBetween(0.25 / 1.6, 0.25 * 1.6);
    assertThat(pairs.numbers("best_r")[0]).isLessThan(-0.4);
    assertThat(run.err())
        .contains(
            "Of 6 pairs, 1 is related overall and 1 at some scale", "a and b: r = -0.", "4 nodes");

    Csv scales = shell.table("scales.csv");
    assertThat(String.join(",", scales.header()))
        .isEqualTo("x,y,scale,frequency,wavelength,r,dof,p_value");
    int best = Integer.parseInt(pairs.cells("best_scale").get(0));
    assertThat(scales.numbers("r")[best - 1]).isEqualTo(pairs.numbers("best_r")[0]);
    assertThat(shell.read("page.html")).contains("Comparison of maps", "a and b: r = -0.");
  }

  @Test
  void takesTwoSetsListedPairsAndCovariates() {
    double r = compare("--maps maps.csv#a,b").table().numbers("r")[0];
    Csv against =
        compare("--maps maps.csv#b --with maps.csv --top 1 --scales 2 --local local.csv").table();
    assertThat(against.rows())
        .singleElement()
        .satisfies(row -> assertThat(row).startsWith("b", "a"));
    assertThat(against.numbers("r")[0]).isCloseTo(r, within(1e-12));
    assertThat(String.join(",", shell.table("local.csv").header())).isEqualTo("x,y,node,scale,r");
    assertThat(shell.table("local.csv").rows()).hasSize(2 * NODES);

    shell.write("pairs.csv", "x,y\nc,a\nb,a\n");
    assertThat(compare("--maps maps.csv --pairs pairs.csv").table().cells("x"))
        .containsExactly("b", "c");
    Shell.Result given = compare("--maps maps.csv#a,b --given maps.csv#c --rank");
    assertThat(given.table().numbers("r")[0]).isNotEqualTo(r).isCloseTo(r, within(0.05));
    assertThat(given.err()).contains("normal scores", "other than c.");
  }

  @Test
  void aGraphAloneGivesNoWavelengths() {
    shell.succeed("knn --coordinates places.csv --k 6 -o graph.csv");
    Csv pairs = shell.succeed("compare --graph graph.csv --maps maps.csv#a,b").table();
    assertThat(pairs.cells("best_wavelength")).containsExactly("");
    assertThat(pairs.numbers("scale_p_value")[0]).isLessThan(0.001);
  }

  @Test
  void analyzeGivesOctavesWithWavelengthsAndNames() {
    shell.succeed("knn --coordinates places.csv --k 6 -o graph.csv");
    Shell.Result run =
        shell.succeed(
            "analyze --graph graph.csv --coordinates places.csv --x maps.csv#a --y maps.csv#b --missing drop-nodes --band-rule octave");
    assertThat(run.table().header()).endsWith("wavelength");
    assertThat(run.err())
        .contains("octave bands", "At wavelengths of ", "b falls where a rises", "assume Gaussian");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--maps maps.csv#a,nosuch | nosuch",
        "--maps maps.csv#a | at least two",
        "--maps maps.csv --scales 13 | 1 to 12",
        "--maps maps.csv --by-scale maps.csv | overwrite",
        "--maps maps.csv --k 1 | pieces"
      })
  void refusesBadInput(String options, String remedy) {
    assertThat(shell.refusal("compare --coordinates places.csv " + options)).contains(remedy);
  }
}
