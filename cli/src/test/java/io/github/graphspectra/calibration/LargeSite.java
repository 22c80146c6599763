package io.github.graphspectra.calibration;

import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.graph.NearestNeighbors;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Graphs that are large enough for the default solver to work in single precision. */
enum LargeSite {
  TISSUE,
  GRID,
  /** fsaverage5 with each triangle cut in four, whatever the size that is asked for. */
  CORTEX,
  /** Its rim is nearly detached. */
  GAUSSIAN_CLOUD,
  SOLID,
  POWER_LAW,
  /** Sections that no edge joins, with some nodes that have no edge at all. */
  SECTIONS,
  /** A tissue whose weights range over six orders of magnitude. */
  WIDE_WEIGHTS,
  /** A solid in which one edge outweighs the others, so that all else lies at coarse scales. */
  HEAVY_EDGE;

  Network.Site draw(int nodes, Random random) {
    return switch (this) {
      case TISSUE -> nearest(points(nodes, 2, random::nextDouble));
      case GRID -> grid((int) Math.sqrt(nodes) + 1);
      case CORTEX -> subdivided(Cortex.site());
      case GAUSSIAN_CLOUD -> nearest(points(nodes, 2, random::nextGaussian));
      case SOLID -> nearest(points(nodes, 3, random::nextDouble));
      case POWER_LAW -> preferential(nodes, random);
      case SECTIONS -> {
        Network.Site whole = TISSUE.draw(nodes, random);
        Coordinates places = whole.coordinates();
        yield reweighted(
            whole,
            (i, j, weight) ->
                i >= 10 && (int) (2.5 * places.get(i, 0)) == (int) (2.5 * places.get(j, 0))
                    ? weight
                    : 0);
      }
      case WIDE_WEIGHTS ->
          reweighted(
              TISSUE.draw(nodes, random), (i, j, weight) -> Math.pow(10, 6 * random.nextDouble()));
      case HEAVY_EDGE -> {
        Network.Site solid = SOLID.draw(nodes, random);
        int other = solid.graph().weights().column(0);
        yield reweighted(solid, (i, j, weight) -> i == 0 && j == other ? 2000 : weight);
      }
    };
  }

  private static Coordinates points(int nodes, int axes, DoubleSupplier coordinate) {
    return Coordinates.of(
        Stream.generate(() -> DoubleStream.generate(coordinate).limit(axes).toArray())
            .limit(nodes)
            .toArray(double[][]::new));
  }

  private static Network.Site nearest(Coordinates points) {
    return new Network.Site(NearestNeighbors.of(6).graph(points), points);
  }

  private static Network.Site grid(int side) {
    double[][] places = new double[side * side][];
    Arrays.setAll(places, node -> new double[] {Math.floorDiv(node, side), node % side});
    return new Network.Site(Graphs.grid(side, side), Coordinates.of(places));
  }

  /** Barabási and Albert's graph, whose nodes lie near the first that they attach to. */
  private static Network.Site preferential(int nodes, Random random) {
    SparseMatrix.Builder weights = SparseMatrix.builder(nodes);
    double[][] places = new double[nodes][2];
    List<Integer> ends = new ArrayList<>(List.of(0));
    for (int node = 1; node < nodes; node++) {
      int[] others = random.ints(3, 0, ends.size()).map(ends::get).distinct().toArray();
      for (int other : others) {
        weights.add(node, other, 1).add(other, node, 1);
        ends.addAll(List.of(node, other));
      }
      Arrays.setAll(places[node], axis -> places[others[0]][axis] + random.nextGaussian());
    }
    return site(weights, places);
  }

  /** Puts a node on each edge of a mesh, and joins those of each triangle. */
  private static Network.Site subdivided(Network.Site mesh) {
    SparseMatrix edges = mesh.graph().weights();
    List<double[]> places = new ArrayList<>();
    IntStream.range(0, edges.size()).forEach(node -> places.add(middle(mesh, node, node)));
    SparseMatrix.Builder weights = SparseMatrix.builder(edges.size() + edges.entryCount() / 2);
    Map<List<Integer>, Integer> middles = new HashMap<>();
    edges.forEach(
        (i, j, weight) -> {
          if (i < j) {
            middles.put(List.of(i, j), places.size());
            middles.put(List.of(j, i), places.size());
            places.add(middle(mesh, i, j));
          }
        });
    edges.forEach(
        (i, j, weight) -> {
          int own = middles.get(List.of(i, j));
          weights.add(i, own, weight).add(own, i, weight);
          for (int entry = edges.rowStart(i); entry < edges.rowStart(i + 1); entry++) {
            int k = edges.column(entry);
            if (edges.get(j, k) != 0) {
              weights.add(own, middles.get(List.of(i, k)), edges.get(j, k));
            }
          }
        });
    return site(weights, places.toArray(double[][]::new));
  }

  private static double[] middle(Network.Site mesh, int i, int j) {
    return IntStream.range(0, 3)
        .mapToDouble(
            axis -> (mesh.coordinates().get(i, axis) + mesh.coordinates().get(j, axis)) / 2)
        .toArray();
  }

  private static Network.Site site(SparseMatrix.Builder weights, double[][] places) {
    Coordinates coordinates = Coordinates.of(places);
    return new Network.Site(Graph.undirected(weights.build(), coordinates.labels()), coordinates);
  }

  private interface Weight {
    double of(int lower, int higher, double before);
  }

  private static Network.Site reweighted(Network.Site site, Weight weight) {
    SparseMatrix.Builder weights = SparseMatrix.builder(site.graph().nodeCount());
    site.graph()
        .weights()
        .forEach(
            (i, j, before) -> {
              double after = i < j ? weight.of(i, j, before) : 0;
              weights.add(i, j, after).add(j, i, after);
            });
    return new Network.Site(
        Graph.undirected(weights.build(), site.graph().labels()), site.coordinates());
  }
}
