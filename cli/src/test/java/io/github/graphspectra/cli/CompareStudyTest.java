package io.github.graphspectra.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Samples, subjects, groups and categories, through {@code compare}. */
class CompareStudyTest {
  private static final Path FILES = Path.of("src/test/resources/compare").toAbsolutePath();
  private static final int CELLS = 90;
  private static final String TYPES = "compare --coordinates cells.csv#x,y --maps cells.csv#type";
  private static final String GENES = "compare --coordinates cells.csv#x,y --maps cells.csv#a,b";
  private static final String STUDY =
      " --samples cells.csv#image --subjects cells.csv#donor --groups cells.csv#grade";

  @TempDir Path folder;
  private Shell shell;

  /** Eight images of four donors, with no ids. The genes rise together in the low grade alone. */
  private void write(double tiling, UnaryOperator<String> edit) {
    shell = new Shell(folder);
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("image,donor,grade,x,y,type,a,b\n");
    for (int cell = 0; cell < 8 * CELLS; cell++) {
      int image = cell / CELLS;
      double a = random.nextGaussian();
      List<Object> row =
          List.of(
              "i" + image,
              image / 2,
              image < 4 ? "low" : "high",
              random.nextDouble() + tiling * (image % 4),
              random.nextDouble() + tiling * (image >> 2),
              List.of("T", "B", "=other").get(random.nextInt(3)),
              a,
              (image < 4 ? a : -a) + random.nextGaussian());
      text.append(edit.apply(row.stream().map(Object::toString).collect(Collectors.joining(","))))
          .append('\n');
    }
    shell.write("cells.csv", text.toString());
  }

  private static String on(String file, String selector) {
    return "compare --coordinates %1$s --maps %1$s%2$s".formatted(FILES.resolve(file), selector);
  }

  @Test
  void aStudyAddsItsColumnsLastAndNamesTheDifference() {
    write(0, row -> row);

    Shell.Result run =
        shell.succeed(GENES + STUDY + " --by-sample samples.csv --by-scale scales.csv");

    String[] last = {
      "r_low",
      "r_high",
      "samples",
      "heterogeneity",
      "group_p_value",
      "group_q_value",
      "r_group_high",
      "r_group_low"
    };
    assertThat(run.table().header()).endsWith(last);
    assertThat(shell.table("scales.csv").header()).endsWith(last);
    assertThat(run.table().numbers("r_group_low")[0]).isCloseTo(0.71, within(0.08));
    assertThat(run.table().numbers("r_group_high")[0]).isCloseTo(-0.71, within(0.08));
    assertThat(run.err())
        .contains("8 samples of 4 subjects in 2 groups", "a and b differ between the groups")
        .doesNotContain("Doubt", "Warning");
    Csv bySample = shell.table("samples.csv");
    assertThat(bySample.header())
        .containsExactly("x,y,sample,subject,group,scale,wavelength,r,dof".split(","));
    assertThat(bySample.rows().get(0)).startsWith("a", "b", "i0", "0", "low", "", "");
    assertThat(bySample.cells("wavelength"))
        .filteredOn(cell -> !cell.isEmpty())
        .isSubsetOf(shell.table("scales.csv").cells("wavelength"));
  }

  @Test
  void overlappingSamplesDrawADoubtAndTilesDoNot() {
    write(0, row -> row);
    assertThat(shell.succeed(GENES).err())
        .containsOnlyOnce("\"image\" names 8 samples")
        .contains("Doubt", "(--samples)");
    assertThat(shell.succeed(GENES + " --samples cells.csv#donor").err())
        .contains("Doubt", "overlap within those of \"donor\"");

    write(1, row -> row);
    assertThat(shell.succeed(GENES).err()).doesNotContain("Doubt");
  }

  @Test
  void aColumnOfTextGivesCategories() {
    write(1, row -> row);

    Csv all = shell.succeed(TYPES).table();
    assertThat(all.cells("x")).containsOnly("type==other", "type=B");
    assertThat(Arrays.stream(all.numbers("q_value")).min().orElseThrow()).isGreaterThan(0.05);
    assertThat(shell.succeed(TYPES + "=T,type=B").table().rows())
        .singleElement()
        .satisfies(row -> assertThat(row).startsWith("type=T", "type=B"));
    assertThat(shell.succeed(GENES + " --given cells.csv#type").err())
        .contains("other than type==other, type=B.");
    assertThat(shell.refusal(TYPES + "=T,type=NK")).contains("no category \"NK\"");
  }

  @Test
  void aSampleMayLackAWholeMapButNoPartOfOne() {
    write(0, row -> row.startsWith("i3") ? row.replaceAll("[^,]*$", "") : row);
    assertThat(shell.succeed(GENES + STUDY).table().cells("samples")).containsExactly("7");

    write(
        0, row -> row.startsWith("i3") && row.contains(",T,") ? row.replaceAll("[^,]*$", "") : row);
    assertThat(shell.refusal(GENES + STUDY)).contains("column 8 (b)");
  }

  @Test
  void aFaultyDesignIsRefusedWithItsPlace() {
    write(0, row -> row.startsWith("i3") && row.contains(",T,") ? row.replace("i3", "NA") : row);
    assertThat(shell.refusal(GENES + STUDY))
        .contains("column 1 (image)", "has no sample", "--missing drop-nodes");
    assertThat(shell.succeed(GENES + STUDY + " --missing drop-nodes").err())
        .contains("dropped for missing values");

    write(0, row -> row.contains(",T,") ? row.replace("i3,1,", "i3,0,") : row);
    assertThat(shell.refusal(GENES + STUDY))
        .contains("cells.csv#donor", "\"i3\" lies in 2 subjects");

    write(0, row -> row.replace(",3,high", ",3,low"));
    assertThat(shell.refusal(GENES + STUDY)).contains("\"high\" has only one subject");
    assertThat(shell.refusal(GENES + " --groups cells.csv#grade")).contains("(--samples)");
    assertThat(shell.refusal(GENES + " --samples cells.csv")).contains("FILE#sample");
    assertThat(shell.refusal(GENES + " --samples cells.csv#a")).contains("None of the 720 samples");
    assertThat(shell.refusal(GENES + " --by-sample out.csv")).contains("needs samples");
    assertThat(shell.refusal(GENES + " --samples cells.csv#image --local out.csv"))
        .contains("cannot go with --samples");
  }

  @Test
  void fourSamplesOnOneGridAreNotStackedInSilence() {
    shell = new Shell(folder);
    String line = on("four_samples.h5ad", "");

    assertThat(shell.succeed(line).err())
        .contains("Doubt", "library_id", "576 nodes share their position");
    for (String column : List.of("#obs/library_id", "#library_id")) {
      Shell.Result run =
          shell.succeed(line + " --samples " + FILES.resolve("four_samples.h5ad") + column);
      assertThat(run.table().numbers("r")[0]).isCloseTo(0.02, within(0.01));
      assertThat(run.err()).contains("No relation was found").doesNotContain("Doubt");
    }
  }

  @Test
  void randomTypesAreUnrelatedAndTypesThatShareIslandsLieTogether() {
    shell = new Shell(folder);

    assertThat(shell.succeed(on("random_types.h5ad", "#obs/type")).err())
        .contains("No relation was found");
    assertThat(shell.succeed(on("mixed_types.h5ad", "#obs/type")).err())
        .contains("type=A and type=B lie together:");
  }
}
