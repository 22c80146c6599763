package io.github.graphspectra.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.signal.Signals;
import io.github.graphspectra.spectrum.Periodogram;
import io.github.graphspectra.testing.ReferenceData;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole files of each awkward kind, and exports made by NetworkX, pandas, NumPy and SciPy. */
class AwkwardFilesTest extends ReadingTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "awkward/clean.csv",
        "awkward/adjacency.csv",
        "awkward/both-directions.csv",
        "awkward/comments.txt",
        "awkward/gephi.csv",
        "awkward/loose.mtx",
        "awkward/nearly-symmetric.csv",
        "awkward/one-percent.mtx",
        "awkward/r-row-names.csv",
        "awkward/self-loop.csv",
        "exports/networkx.gml",
        "exports/networkx.graphml",
        "exports/networkx.txt",
        "exports/numpy-big-endian.npy",
        "exports/numpy-edges.npy",
        "exports/pandas-offset.xlsx",
        "exports/scipy-array.mtx",
        "exports/scipy-struct.mat"
      })
  void graphGivesTheCleanSpectrum(String name) {
    Graph graph = GraphFiles.read(resource(name));
    double[] expected = spectrum(Graph.undirected(WEIGHTS));
    assertThat(spectrum(graph)).containsExactly(expected, within(1e-12));
  }

  private static double[] spectrum(Graph graph) {
    return Periodogram.on(graph.laplacian()).estimate(VALUES).psd();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "awkward/x.csv",
        "awkward/x-float-labels.csv",
        "awkward/x-french-excel.csv",
        "awkward/x-long.csv",
        "awkward/x-no-labels.txt",
        "awkward/x-nodes-in-columns.csv",
        "exports/x-numpy.npy",
        "exports/x-pandas.xlsx",
        "exports/x-scipy.mat"
      })
  void signalsEqualTheCleanOnes(String name) {
    Signals signals = SignalFiles.read(resource(name), GraphFiles.read(CLEAN));
    assertThat(signals.toMatrix().toRows()).isDeepEqualTo(VALUES);
  }

  @ParameterizedTest
  @CsvSource({
    "bad-conflict.csv, edge 1-2;line 2;line 7;DIRECTED",
    "bad-truncated.mtx, 6 entries promised and 3 found",
    "bad-huge-header.mtx, size limit",
    "x-bad-missing.csv, node 2;line 3;column 2;MISSING",
    "x-bad-absent-node.csv, node 4",
    "x-bad-repeated-node.csv, node 2;line 3;line 7"
  })
  void badFileIsRefusedWithItsPlace(String name, String phrases) {
    Path bad = resource("awkward/" + name);
    Path x = resource("awkward/x.csv");
    assertRefused(
        () -> READER.read(name.startsWith("x") ? CLEAN : bad, name.startsWith("x") ? bad : x),
        (name + ";" + phrases).split(";"));
  }

  @Test
  void summarySaysWhatWasRead() {
    Inputs inputs = READER.read(CLEAN, resource("awkward/x-long.csv"));
    assertThat(inputs.summary().get(0)).contains("5 nodes, 6 edges, 1 component", "edge list");
    assertThat(inputs.summary().get(1)).contains("2 realizations", "long form");
    assertThat(inputs.realizationNames()).containsExactly("a", "b");
    assertThat(inputs.warnings()).isEmpty();
  }

  @Test
  void minnesotaLoadsFromItsMatFile() {
    Graph graph = GraphFiles.read(ReferenceData.path("data/public/minnesota.mat"));
    Graph listed = GraphFiles.read(ReferenceData.path("data/minnesota/edges.csv"));
    assertThat(List.of(graph.nodeCount(), graph.edgeCount(), graph.componentCount()))
        .containsExactly(2642, 3303, 2);
    listed.weights().forEach((i, j, weight) -> assertThat(graph.weights().get(i, j)).isPositive());
  }
}
