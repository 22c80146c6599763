package io.github.graphspectra.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LagsTest {
  private static final int STEPS = 80;

  @TempDir Path folder;
  private Shell shell;

  /** Writes a ring, and series in which y is x two steps later. */
  private Shell.Result run(IntFunction<String> name, String options) {
    shell = new Shell(folder);
    shell.write(
        "g.csv",
        IntStream.range(0, 12)
            .mapToObj(node -> "n" + node + ",n" + (node + 1) % 12)
            .collect(Collectors.joining("\n", "source,target\n", "\n")));
    for (int lag : new int[] {0, 2}) {
      StringBuilder text =
          new StringBuilder(
              IntStream.range(0, STEPS)
                  .mapToObj(name)
                  .collect(Collectors.joining(",", "node,", "\n")));
      for (int node = 0; node < 12; node++) {
        text.append(
            new Random(77L * node * node)
                .doubles()
                .skip(2 - lag)
                .limit(STEPS)
                .mapToObj(Double::toString)
                .collect(Collectors.joining(",", "n" + node + ",", "\n")));
      }
      shell.write(lag == 0 ? "x.csv" : "y.csv", text.toString());
    }
    return shell.run("lags --graph g.csv --x x.csv " + options);
  }

  private static String hour(int hours) {
    return LocalDateTime.of(2024, 2, 27, 0, 0).plusHours(hours).toString();
  }

  @Test
  void datedColumnsGiveDelaysInHours() {
    Shell.Result result = run(step -> hour(3 * step), "--y y.csv --report page.html");
    Csv table = result.table();
    assertThat(String.join(",", table.header()))
        .isEqualTo(
            "frequency,time_frequency,period,psd_x,psd_y,csd_re,csd_im,coherence,phase,delay,delay_se,dof,p_value,q_value");
    assertThat(table.cells("period").subList(0, 3)).containsExactly("", "48.0", "24.0");
    assertThat(table.numbers("delay")[2]).isCloseTo(6, within(0.6));
    assertThat(result.err())
        .contains("16 steps of 3 h")
        .containsPattern("all scales, y rises (5\\.[89]|6|6\\.[12]) h after x rises\\.");
    assertThat(shell.read("page.html")).contains("h after x rises");
  }

  @Test
  void daysMonthsAndAGivenIntervalSetThePeriods() {
    assertThat(
            run(step -> LocalDate.of(2024, 1, 1).plusWeeks(step).toString(), "")
                .table()
                .numbers("period")[1])
        .isEqualTo(112);
    assertThat(
            run(step -> YearMonth.of(2001, 1).plusMonths(step).toString(), "")
                .table()
                .numbers("period")[4])
        .isCloseTo(365.2425 / 3, within(1e-9));
    Csv alone = run(step -> "t" + step, "--interval 0.5 --report page.html").table();
    assertThat(alone.header())
        .containsExactly("frequency", "time_frequency", "period", "psd_x", "dof");
    assertThat(alone.numbers("period")[1]).isEqualTo(8);
  }

  @Test
  void anIntervalWithAUnitNamesTheDelay() {
    assertThat(run(step -> "t" + step, "--y y.csv --interval 30min").err())
        .contains("16 steps of 30 min")
        .containsPattern("y rises (5[89]|6[012]) min after");
    assertThat(run(LagsTest::hour, "--interval 60min").table().numbers("period")[1])
        .isCloseTo(960, within(1e-9));
    assertThat(run(LagsTest::hour, "--interval 2d").err())
        .contains("2 days contradicts", "1 h apart");
    assertThat(run(step -> "t" + step, "--interval 1m").err()).contains("'1m' is not", "min");
  }

  @Test
  void gapsAndUnevenStepsAreRefusedByName() {
    Shell.Result gap = run(step -> hour(step < 30 ? step : step + 1), "--y y.csv");
    assertThat(gap.status()).isEqualTo(2);
    assertThat(gap.err()).contains("gap", hour(29), hour(31));
    assertThat(run(step -> hour(step / 2), "").err()).contains("is repeated", hour(0));
    assertThat(run(step -> Integer.toString(1930 + step + step / 50), "").err())
        .contains("gap", "1979", "1981");
    assertThat(run(LagsTest::hour, "--interval 2").err()).contains("--interval", "dated");
    assertThat(run(LagsTest::hour, "--missing drop-realizations").err()).contains("gaps in time");
  }
}
