package io.github.graphspectra.formats;

import static io.github.graphspectra.formats.Brains.SURFACES;
import static io.github.graphspectra.formats.Brains.VERTICES;
import static io.github.graphspectra.formats.Brains.column;
import static io.github.graphspectra.formats.Brains.cortex;
import static io.github.graphspectra.formats.Brains.parcelMeans;
import static io.github.graphspectra.formats.Brains.paths;
import static io.github.graphspectra.formats.Brains.reader;
import static io.github.graphspectra.formats.Brains.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.graphspectra.io.InputReader;
import io.github.graphspectra.io.Inputs;
import io.github.graphspectra.io.MapInputs;
import io.github.graphspectra.io.MapReader;
import io.github.graphspectra.io.spi.Hemisphere;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Left and right files become one analysis, and are never joined by a guess. */
class HemispheresTest {
  @TempDir Path folder;

  private Path write(String name, String header, IntFunction<String> row) throws IOException {
    String rows = IntStream.range(0, VERTICES).mapToObj(row).collect(Collectors.joining("\n"));
    return Files.writeString(folder.resolve(name), header + "\n" + rows + "\n");
  }

  private Path bare(String name, String header, int side, int column) throws IOException {
    return write(name, header, vertex -> "" + value(side, vertex, column));
  }

  @ParameterizedTest
  @CsvSource({
    "lh.pial,LEFT,pial",
    "S1200.R.white_MSMAll.surf.gii,RIGHT,S1200.white_MSMAll.surf.gii",
    "sub-1_hemi-L_sulc.shape.gii,LEFT,sub-1_sulc.shape.gii",
    "thick_right.gii.gz,RIGHT,thick.gii.gz",
    "lh.right_hand.mgh,LEFT,right_hand.mgh",
    "left_hand.R.func.gii,RIGHT,left_hand.func.gii"
  })
  void aNameTellsItsSideByItsSurestMark(String name, Hemisphere side, String rest) {
    assertThat(Hemisphere.in(name)).contains(side);
    assertThat(side.removeFrom(name)).isEqualTo(rest);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fs_LR.dscalar.nii", "lh_vs_rh.csv", "leftover.csv", "pial"})
  void otherNamesTellNone(String name) {
    assertThat(Hemisphere.in(name)).isEmpty();
  }

  @Test
  void theOrderOfTheFilesDoesNotMatter() throws IOException {
    List<Path> maps =
        new ArrayList<>(
            List.of(
                bare("lh.a.csv", "value", 0, 0),
                bare("rh.a.csv", "value", 1, 0),
                write("b_left.csv", "node,L_b", vertex -> vertex + "," + value(0, vertex, 1)),
                write("other_R.csv", "node,R_b", vertex -> vertex + 1 + "," + value(1, vertex, 1)),
                bare("lh.c.csv", "value", 0, 2),
                bare("rh.c.csv", "value", 1, 2)));
    for (int seed = 0; seed < 4; seed++) {
      Collections.shuffle(maps, new Random(seed));
      String graph = seed % 2 == 0 ? "bert" : "bert/surf/rh.white bert/surf/lh.white";
      MapInputs inputs = reader(graph).maps(maps.toArray(Path[]::new)).read();
      assertThat(inputs.maps().names()).containsExactlyInAnyOrder("a", "b", "c");
      for (int map = 0; map < 3; map++) {
        assertThat(column(inputs, "abc".substring(map, map + 1))).containsExactly(cortex(map));
      }
    }
  }

  @Test
  void aFileOfAllNodesMayHaveASideInItsName() throws IOException {
    String rows =
        IntStream.range(0, 2 * VERTICES)
            .mapToObj(node -> value(node / VERTICES, node % VERTICES, 0) + "\n")
            .collect(Collectors.joining());
    Path file = Files.writeString(folder.resolve("left_hand.csv"), rows);
    assertThat(column(reader("bert").maps(file).read(), "left_hand")).containsExactly(cortex(0));
  }

  @Test
  void whatCouldBeJoinedWronglyIsRefused() throws IOException {
    Path left = bare("lh.a.csv", "value", 0, 0);
    assertThatThrownBy(reader("bert").maps(left, bare("a.csv", "value", 1, 0))::read)
        .hasMessageContainingAll("a.csv", "does not say of which");
    assertThatThrownBy(
            reader("bert")
                    .maps(left, bare("rh.b.csv", "value", 1, 0), bare("rh.c.csv", "value", 1, 1))
                ::read)
        .hasMessageContainingAll("rh.b.csv", "rh.c.csv", "could give the others");
    assertThatThrownBy(reader("bert").maps(paths("bert/surf/lh.curv bert/surf/rh.sulc"))::read)
        .hasMessageContaining("no values for node");
    Path two = write("rh.a.csv", "value,more", vertex -> "0.5,1.5");
    assertThatThrownBy(reader("bert").maps(left, two)::read)
        .hasMessageContainingAll("lh.a.csv has no map \"more\"");
    assertThatThrownBy(reader("bert/surf/lh.white cifti/L.midthickness.surf.gii").maps(left)::read)
        .hasMessageContaining("one left and one right");
    assertThatThrownBy(reader("bert/surf/lh.white array/ring-csr.npz").maps(left)::read)
        .hasMessageContaining("neither a surface nor a mask");
  }

  @Test
  void valuesOfTheOtherHemisphereGetAWarning() {
    assertThat(
            reader("bert/surf/lh.white")
                .maps(paths("bert/surf/lh.curv bert/surf/rh.curv"))
                .read()
                .warnings())
        .singleElement()
        .asString()
        .contains("rh.curv", "of the right hemisphere");
  }

  @Test
  void surfacesThatOverlapAreMovedApart() throws IOException {
    Path left = Files.copy(Fixtures.path("bert/surf/lh.white"), folder.resolve("lh.inflated"));
    Path right = Files.copy(left, folder.resolve("rh.inflated"));
    MapInputs inputs =
        MapReader.of(InputReader.create())
            .coordinates(List.of(left, right))
            .maps(paths("bert#curv"))
            .read();
    double[] across =
        IntStream.range(0, 2 * VERTICES)
            .mapToDouble(node -> inputs.coordinates().orElseThrow().get(node, 0))
            .toArray();
    assertThat(Arrays.stream(across, 0, VERTICES).max()).hasValue(0);
    assertThat(Arrays.stream(across, VERTICES, 2 * VERTICES).min()).hasValue(0);
    assertThat(inputs.warnings()).singleElement().asString().contains("moved apart");
  }

  @Test
  void signalsAreJoinedToo() {
    Inputs inputs =
        InputReader.create()
            .unit("cm")
            .readJoined(
                List.of(paths("bert")),
                List.of(paths(SURFACES)),
                List.of(List.of(paths("bert/surf/rh.w-g.pct.mgh bert/surf/lh.w-g.pct.mgh"))));
    assertThat(inputs.signals().get(0).realization(1)).containsExactly(cortex(4));
    assertThat(inputs.coordinates().orElseThrow().unit()).isEqualTo("cm");
    assertThatThrownBy(
            () -> InputReader.create().read(Fixtures.path("bert"), paths("bert#curv,sulc")))
        .hasMessageContaining("cannot be joined");
  }

  @Test
  void mapsThatStayInTheirFilesAreTheSame() {
    MapReader reader = reader("bert").maps(paths("bert#curv,w-g.pct")).deferred();
    assertThat(column(reader.read(), "2")).containsExactly(cortex(4));
    assertThat(column(reader.parcels(paths("bert")).read(), "2"))
        .containsExactly(parcelMeans(cortex(4)));
  }
}
