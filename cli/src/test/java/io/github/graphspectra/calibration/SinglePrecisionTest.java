package io.github.graphspectra.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.comparison.Comparison;
import io.github.graphspectra.comparison.ComparisonResult;
import io.github.graphspectra.comparison.Maps;
import io.github.graphspectra.comparison.Relation;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.testing.Effort;
import io.github.graphspectra.testing.Slow;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The default solver on large graphs, against the accurate one. */
@Slow
class SinglePrecisionTest {
  private static final int NODES = 22_000;

  @ParameterizedTest
  @EnumSource(LargeSite.class)
  void staysWithinItsBound(LargeSite kind) {
    Random random = new Random(1);
    Network.Site site = kind.draw(NODES, random);
    AssortedMaps drawn = AssortedMaps.on(site.coordinates(), random);
    Comparison plain = Comparison.on(site.laplacian()).coordinates(site.coordinates());

    boolean alsoGiven = Effort.FULL || kind == LargeSite.GRID;
    for (Comparison comparison :
        alsoGiven ? List.of(plain, plain.given(drawn.covariates())) : List.of(plain)) {
      ComparisonResult found = comparison.among(drawn.maps());
      ComparisonResult accurate = comparison.solver(Solver.CHEBYSHEV).among(drawn.maps());

      assertThat(found.pairs().get(0).scales()).hasSameSizeAs(accurate.pairs().get(0).scales());
      Disagreement inR = Disagreement.inCorrelations(found, accurate);
      assertThat(inR.share()).as(inR.where()).isBetween(Double.MIN_VALUE, 1.0);
      Disagreement inP = Disagreement.inPValues(found, accurate);
      assertThat(inP.share()).as(inP.where()).isLessThan(1);
      Effort.report("%-16s r %.3f, p %.2f", kind, inR.share(), inP.share());
    }
  }

  @Test
  void resultsByNodeKeepTheGivenOrder() {
    Random random = new Random(3);
    Network.Site site = LargeSite.GRID.draw(NODES, random);
    double[] x = random.doubles(site.laplacian().size()).toArray();
    double[] y = random.doubles(x.length).toArray();
    Comparison comparison = Comparison.on(site.laplacian()).scales(2);

    Relation renumbered = comparison.among(Maps.of(x, y)).pairs().get(0);
    Relation plain = comparison.solver(Solver.CHEBYSHEV).among(Maps.of(x, y)).pairs().get(0);

    assertThat(renumbered.valuesOfX()).isEqualTo(x);
    assertThat(renumbered.valuesOfY()).isEqualTo(y);
    assertThat(renumbered.localCorrelation(2))
        .containsExactly(plain.localCorrelation(2), within(1e-5));
  }

  @Test
  void aPairDependsOnNeitherTheThreadsNorTheOtherMaps() {
    Random random = new Random(2);
    Network.Site site = LargeSite.GRID.draw(NODES, random);
    Maps maps = AssortedMaps.on(site.coordinates(), random).maps();
    List<String> names = maps.names();
    List<Map.Entry<String, String>> inAChain =
        new ArrayList<>(List.of(Map.entry("counts", "bump")));
    IntStream.range(1, names.size())
        .forEach(map -> inAChain.add(Map.entry(names.get(map - 1), names.get(map))));
    List<Relation> all =
        Comparison.on(site.laplacian().withThreads(3))
            .coordinates(site.coordinates())
            .pairs(maps, inAChain)
            .pairs();

    // The bump's fine scales are filtered again in doubles.
    Relation alone =
        Comparison.on(site.laplacian().withThreads(1))
            .coordinates(site.coordinates())
            .pairs(maps, List.of(Map.entry("counts", "bump")))
            .pairs()
            .get(0);

    assertThat(all)
        .filteredOn(pair -> pair.x().equals("counts") && pair.y().equals("bump"))
        .singleElement()
        .extracting(Relation::scales)
        .usingRecursiveComparison()
        .withEqualsForFields(
            (Double a, Double b) -> Math.abs(a / b - 1) < 1e-12, "degreesOfFreedom", "pValue")
        .isEqualTo(alone.scales());
  }
}
