package io.github.graphspectra.comparison;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.graph.NearestNeighbors;
import io.github.graphspectra.internal.nodes.LabelOrder;
import io.github.graphspectra.internal.study.Design;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The design of a study: each node's sample, each sample's subject, and each subject's group.
 * Immutable.
 *
 * <pre>{@code
 * Samples samples = Samples.of(imageOfCell).subjects(donorOfCell).groups(stageOfCell);
 * }</pre>
 *
 * <p>Each list has a name for every node, in the order of the maps' values. Samples, subjects and
 * groups are numbered from 0, in the order of their names.
 */
public final class Samples {
  private final List<String> names;
  private final List<int[]> nodes;
  private final List<String> subjectOfSample;
  private final List<String> groupOfSample;

  private Samples(
      List<String> names,
      List<int[]> nodes,
      List<String> subjectOfSample,
      List<String> groupOfSample) {
    this.names = names;
    this.nodes = nodes;
    this.subjectOfSample = subjectOfSample;
    this.groupOfSample = groupOfSample;
  }

  /** Takes each node's section, image or scan. Each is a subject, until subjects are given. */
  public static Samples of(List<String> sampleOfNode) {
    Map<String, IntStream.Builder> members = new TreeMap<>(LabelOrder.NATURAL);
    int node = 0;
    for (String sample : sampleOfNode) {
      members
          .computeIfAbsent(named(sample, node, "sample"), any -> IntStream.builder())
          .add(node++);
    }
    List<String> names = List.copyOf(members.keySet());
    return new Samples(
        names,
        members.values().stream().map(own -> own.build().toArray()).toList(),
        names,
        List.of());
  }

  /**
   * Takes each node's donor. Subjects are the units of the tests.
   *
   * @throws InputException if a sample lies in two subjects
   */
  public Samples subjects(List<String> subjectOfNode) {
    return new Samples(names, nodes, ofEachSample(subjectOfNode, "subject"), groupOfSample)
        .checked();
  }

  /**
   * Takes each node's condition, and adds the test that a relation differs between them.
   *
   * @throws InputException if a subject lies in two groups, or a group has a single subject
   */
  public Samples groups(List<String> groupOfNode) {
    return new Samples(names, nodes, subjectOfSample, ofEachSample(groupOfNode, "group")).checked();
  }

  private static String named(@Nullable String name, int node, String kind) {
    if (name == null || name.isBlank()) {
      throw new InputException(
          "The node at index %s has no %s; name one, or leave the node out".formatted(node, kind));
    }
    return name;
  }

  private List<String> ofEachSample(List<String> ofNodes, String kind) {
    requireNodes(ofNodes.size(), "The list of %ss has".formatted(kind));
    String[] all = ofNodes.toArray(String[]::new);
    List<String> found = new ArrayList<>();
    for (int[] own : nodes) {
      List<String> distinct =
          Arrays.stream(own).mapToObj(node -> named(all[node], node, kind)).distinct().toList();
      if (distinct.size() > 1) {
        throw new InputException(
            "The sample %s lies in %s (%s)"
                .formatted(
                    Wording.quote(names.get(found.size())),
                    Wording.count(distinct.size(), kind),
                    Wording.list(distinct)),
            Remedy.of("correct its " + kind),
            Remedy.of(
                "give each sample a name that no other %s uses".formatted(kind), Setting.SAMPLES));
      }
      found.add(distinct.get(0));
    }
    return List.copyOf(found);
  }

  private Samples checked() {
    Map<String, String> groupOfSubject = new HashMap<>();
    for (int sample = 0; sample < groupOfSample.size(); sample++) {
      String other = groupOfSubject.put(subjectOf(sample), groupOf(sample));
      if (other != null && !other.equals(groupOf(sample))) {
        throw new InputException(
            "The subject %s lies in two groups (%s), and the test compares separate subjects"
                .formatted(
                    Wording.quote(subjectOf(sample)),
                    Wording.list(List.of(other, groupOf(sample)))),
            Remedy.of("correct its group"),
            Remedy.without("take the samples' own correlations to a paired test", Setting.GROUPS));
      }
    }
    for (String group : groupNames()) {
      if (groupNames().size() == 1) {
        throw new InputException(
            "All samples lie in the one group " + Wording.quote(group),
            Remedy.of("give two groups or more", Setting.GROUPS),
            Remedy.without("pool them", Setting.GROUPS));
      }
      if (Collections.frequency(groupOfSubject.values(), group) == 1) {
        throw new InputException(
            "The group %s has only one subject, so it cannot show how its subjects differ"
                .formatted(Wording.quote(group)),
            Remedy.of("join it to another group, or leave it out"),
            Remedy.without("pool all subjects", Setting.GROUPS));
      }
    }
    return this;
  }

  void requireNodes(int count, String owner) {
    int own = nodes.stream().mapToInt(some -> some.length).sum();
    if (count != own) {
      throw new InputException(
          "%s %s, and that of samples has %s; give one name for each node"
              .formatted(owner, Wording.count(count, "node"), own));
    }
  }

  /** Returns the samples' names. */
  public List<String> names() {
    return names;
  }

  /** Returns the name of a sample's subject. */
  public String subjectOf(int sample) {
    return subjectOfSample.get(sample);
  }

  /** Returns the name of a sample's group, or an empty string without groups. */
  public String groupOf(int sample) {
    return groupOfSample.isEmpty() ? "" : groupOfSample.get(sample);
  }

  /** Returns the subjects' names. */
  public List<String> subjectNames() {
    return subjectOfSample.stream().distinct().sorted(LabelOrder.NATURAL).toList();
  }

  /** Returns the groups' names, which are none without groups. */
  public List<String> groupNames() {
    return groupOfSample.stream().distinct().sorted(LabelOrder.NATURAL).toList();
  }

  /**
   * Returns the graph that joins each node to its nearest within its own sample. A sample that is
   * too small for the rule gets no edges.
   */
  public Graph graph(Coordinates coordinates, NearestNeighbors rule) {
    requireNodes(coordinates.nodeCount(), "The table of coordinates has");
    if (nodes.stream().allMatch(own -> own.length <= rule.neighborCount())) {
      throw new InputException(
          "None of the %s has more nodes than the %s neighbours that each node needs"
              .formatted(Wording.count(nodes.size(), "sample"), rule.neighborCount()),
          Remedy.of("name a column of sections, and not of the nodes' own ids", Setting.SAMPLES));
    }
    SparseMatrix.Builder edges = SparseMatrix.builder(coordinates.nodeCount());
    for (int[] own : nodes) {
      if (own.length > rule.neighborCount()) {
        double[][] points = new double[own.length][coordinates.axisCount()];
        for (int node = 0; node < own.length; node++) {
          int row = own[node];
          Arrays.setAll(points[node], axis -> coordinates.get(row, axis));
        }
        Labels labels = Labels.of(Arrays.stream(own).mapToObj(coordinates.labels()::get).toList());
        rule.graph(Coordinates.of(labels, points))
            .weights()
            .forEach((i, j, weight) -> edges.add(own[i], own[j], weight));
      }
    }
    return Graph.undirected(edges.build(), coordinates.labels());
  }

  /** Returns a sample's nodes, ascending, which must not be changed. */
  int[] nodesOf(int sample) {
    return nodes.get(sample);
  }

  Design design() {
    List<String> subjects = subjectNames();
    List<List<Integer>> ofSubjects =
        subjects.stream().map(subject -> placesOf(subject, subjectOfSample)).toList();
    List<String> groupOfSubject = ofSubjects.stream().map(own -> groupOf(own.get(0))).toList();
    return new Design(
        ofSubjects, groupNames().stream().map(group -> placesOf(group, groupOfSubject)).toList());
  }

  private static List<Integer> placesOf(String name, List<String> all) {
    return IntStream.range(0, all.size())
        .filter(place -> all.get(place).equals(name))
        .boxed()
        .toList();
  }

  /** Returns the design in words, such as "24 samples of 8 subjects in 2 groups". */
  @Override
  public String toString() {
    return Wording.count(names.size(), "sample")
        + " of "
        + Wording.count(subjectNames().size(), "subject")
        + (groupOfSample.isEmpty() ? "" : " in " + Wording.count(groupNames().size(), "group"));
  }
}
