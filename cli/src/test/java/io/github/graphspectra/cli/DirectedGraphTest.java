package io.github.graphspectra.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DirectedGraphTest {
  private static final String SIGNALS = " --directed --x x.csv --y y.csv --center none ";

  private Shell shell;

  @BeforeEach
  void writeFiles(@TempDir Path folder) {
    shell = new Shell(folder);
    shell.write("cycle.csv", "source,target\n1,2\n2,3\n3,4\n4,5\n5,1\n");
    shell.write("chain.csv", "source,target\n1,2\n2,3\n3,4\n4,5\n1,3\n");
    shell.write("x.csv", "node,a\n1,0\n2,1\n3,0\n4,0\n5,0\n");
    shell.write("y.csv", "node,a\n1,1\n2,0\n3,0\n4,0\n5,0\n");
  }

  /** Here y = Ax, and x has the power 1/5 everywhere, so the cross-spectrum is conj(λ)/5. */
  @Test
  void aShiftAlongACycleShowsInTheImaginaryPart() {
    Shell.Result result =
        shell.succeed(
            "analyze --graph cycle.csv --operator adjacency --method periodogram" + SIGNALS);
    Csv table = result.table();
    assertThat(table.rows()).hasSize(5);
    for (int row = 0; row < 5; row++) {
      assertThat(5 * table.numbers("csd_re")[row])
          .isCloseTo(table.numbers("frequency")[row], within(1e-12));
      assertThat(5 * table.numbers("csd_im")[row])
          .isCloseTo(-table.numbers("frequency_im")[row], within(1e-12));
    }
    assertThat(result.err()).contains("degrees)");
  }

  @Test
  void aRefusalNamesTheWaysOn() {
    assertThat(shell.refusal("analyze --graph cycle.csv" + SIGNALS))
        .contains("--symmetrize", "magnetic");
    assertThat(shell.refusal("analyze --graph chain.csv --method periodogram" + SIGNALS))
        .contains("--symmetrize", "magnetic");
  }

  @Test
  void bothWaysOnGiveRealFrequencies() {
    String command = "analyze --graph chain.csv --bands 4" + SIGNALS;
    Csv magnetic = shell.succeed(command + "--operator magnetic").table();
    assertThat(magnetic.header()).doesNotContain("frequency_im");
    assertThat(Math.abs(magnetic.numbers("csd_im")[0])).isGreaterThan(1e-3);
    assertThat(shell.succeed(command + "--symmetrize").table().numbers("csd_im")).containsOnly(0);
  }

  @Test
  void aMagneticLaplacianWithoutDirectionsIsPointedOut() {
    assertThat(shell.succeed("analyze --graph chain.csv --x x.csv --operator magnetic").err())
        .containsPattern("Warning: .*--directed");
  }
}
