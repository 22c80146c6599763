package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.spi.Hemisphere;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Joins files that hold different nodes, such as two hemispheres, by the names of their maps. */
public final class JoinedMaps {
  /** One file, with the graph's nodes that it has, and its side. */
  private record Part(int place, Readings readings, BitSet nodes, Optional<Hemisphere> side) {
    String neutral(String name) {
      return side.map(own -> own.removeFrom(name)).filter(rest -> !rest.isEmpty()).orElse(name);
    }

    /** Returns the path as both hemispheres share it. */
    Path neutralPath() {
      Path path = readings.source().path();
      String name = String.valueOf(path.getFileName());
      boolean isOnlyASide = name.matches("(?i)([lr]h?|left|right)\\.(csv|tsv|txt|gii|npy|mg[hz])");
      return path.resolveSibling(
          isOnlyASide ? "both" + name.substring(name.indexOf('.')) : neutral(name));
    }

    String selector() {
      return neutral(readings.source().name().replaceFirst("^[^#]*#?", ""));
    }

    List<String> ownKeys() {
      return readings.headings().stream()
          .map(map -> map.name().isEmpty() ? "#" + map.number() : map.name())
          .toList();
    }

    List<String> neutralKeys() {
      List<String> keys = ownKeys().stream().map(this::neutral).toList();
      return new HashSet<>(keys).size() == keys.size() ? keys : ownKeys();
    }

    /** A map that only has a number is known by its file. */
    boolean sharesNameWith(Part other) {
      Set<String> names = new HashSet<>(neutralKeys());
      boolean filesAgree = neutralPath().getFileName().equals(other.neutralPath().getFileName());
      return other.neutralKeys().stream()
          .anyMatch(name -> names.contains(name) && (filesAgree || !name.startsWith("#")));
    }
  }

  private JoinedMaps() {}

  /** Returns the tables that some files make, each under the place of its first file. */
  public static SortedMap<Integer, Readings> of(
      List<Readings> files, NodeIndex index, Function<Source, Optional<Hemisphere>> sides) {
    SortedMap<Integer, Readings> tables = new TreeMap<>();
    List<Part> open = new ArrayList<>();
    int count = index.known().size();
    for (int place = 0; place < files.size(); place++) {
      Readings file = files.get(place);
      if (files.size() == 1 || IntStream.range(0, count).allMatch(file::has)) {
        tables.put(place, file);
      } else {
        BitSet nodes = new BitSet();
        IntStream.range(0, count).filter(file::has).forEach(nodes::set);
        open.add(new Part(place, file, nodes, sides.apply(file.source())));
      }
    }
    // Paths come first, since many files call their one map by the same name.
    List<List<Part>> groups = new ArrayList<>();
    open.forEach(part -> groups.add(new ArrayList<>(List.of(part))));
    merge(
        groups,
        (one, other) ->
            one.neutralPath().equals(other.neutralPath())
                && one.selector().equals(other.selector()));
    merge(groups, Part::sharesNameWith);
    groups.forEach(group -> tables.put(group.get(0).place, join(group, index)));
    return tables;
  }

  private static void merge(List<List<Part>> groups, BiPredicate<Part, Part> belong) {
    for (int first = 0; first < groups.size(); first++) {
      List<Part> group = groups.get(first);
      List<List<Part>> partners = partners(group, groups, belong);
      requireApart(group, partners);
      for (List<Part> partner : partners) {
        requireApart(partner, partners(partner, groups, belong));
      }
      partners.forEach(group::addAll);
      groups.removeAll(partners);
    }
  }

  private static List<List<Part>> partners(
      List<Part> group, List<List<Part>> groups, BiPredicate<Part, Part> belong) {
    return groups.stream()
        .filter(other -> areApart(group, other) && belong.test(group.get(0), other.get(0)))
        .toList();
  }

  private static boolean areApart(List<Part> some, List<Part> others) {
    return some.stream()
        .allMatch(
            one ->
                others.stream()
                    .allMatch(
                        other ->
                            !one.nodes.isEmpty()
                                && !other.nodes.isEmpty()
                                && !one.nodes.intersects(other.nodes)));
  }

  /** Two partners on the same nodes would be a choice, and a wrong one would not show. */
  private static void requireApart(List<Part> group, List<List<Part>> partners) {
    for (int i = 0; i < partners.size(); i++) {
      for (List<Part> other : partners.subList(0, i)) {
        if (!areApart(other, partners.get(i))) {
          throw group
              .get(0)
              .readings
              .source()
              .error(
                  "it holds only some nodes, and both %s and %s could give the others"
                      .formatted(
                          other.get(0).readings.source().name(),
                          partners.get(i).get(0).readings.source().name()),
                  Remedy.of("name the files of a pair alike, as in lh.a.csv and rh.a.csv"),
                  Remedy.of("give their maps different names"));
        }
      }
    }
  }

  private static Readings join(List<Part> parts, NodeIndex index) {
    Part first = parts.get(0);
    if (parts.size() == 1) {
      return first.readings;
    }
    List<List<String>> keys = keys(parts);
    Map<String, Heading> headings = new LinkedHashMap<>();
    for (int part = 0; part < parts.size(); part++) {
      for (int map = 0; map < keys.get(part).size(); map++) {
        String key = keys.get(part).get(map);
        Heading own = parts.get(part).readings.headings().get(map);
        String name = key.equals("#" + own.number()) || key.equals("#") ? "" : key;
        String time = own.time().equals(own.name()) ? name : own.time();
        headings.putIfAbsent(key, new Heading(name, own.number(), headings.size(), time));
      }
    }
    List<Readings> files = parts.stream().map(Part::readings).toList();
    JoinedValues values = new JoinedValues(files, keys, List.copyOf(headings.keySet()));
    Provenance own = first.readings.provenance();
    return new Readings(
        Source.joining(files.stream().map(Readings::source).toList(), first.neutralPath()),
        new Provenance(
            "joined, the first as " + first.readings.source().account(own.form()),
            first.neutral(own.quantity()),
            Math.max(own.offered(), headings.size()),
            own.mayBeCounts(),
            Optional.empty()),
        List.copyOf(headings.values()),
        values,
        values.matching(index.size()));
  }

  /** Returns what the maps of each file are matched by. Only "#" if each file has just one. */
  private static List<List<String>> keys(List<Part> parts) {
    for (Part part : parts) {
      if (new HashSet<>(part.ownKeys()).size() < part.ownKeys().size()) {
        throw part.readings
            .source()
            .error("two of its maps have one name, so they cannot be joined by it. Rename one");
      }
    }
    List<List<String>> own = parts.stream().map(Part::ownKeys).toList();
    if (own.stream().map(HashSet::new).distinct().count() == 1) {
      return own;
    }
    List<List<String>> neutral = parts.stream().map(Part::neutralKeys).toList();
    boolean areAlone = parts.stream().allMatch(part -> part.readings.provenance().offered() == 1);
    return areAlone && neutral.stream().distinct().count() > 1
        ? Collections.nCopies(parts.size(), List.of("#"))
        : neutral;
  }
}
