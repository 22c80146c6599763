package io.github.graphspectra.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.graph.GraphBuilder;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.source.TextOptions;
import io.github.graphspectra.io.internal.table.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Reads the stations of each line in order, each with its distance from the one before it. */
final class SeoulMetro {
  private static final int LINE = 0;
  private static final int DISTANCE = 2;
  private static final int NAME = 4;

  /** The first station of each branch, which follows its junction and not the row above it. */
  private static final Map<String, String> JUNCTIONS =
      Map.of("Yongdap", "Seongsu", "Dorimcheon", "Sindorim", "Dunchon-dong", "Gangdong");

  private record Track(String from, String to, double length) {}

  private SeoulMetro() {}

  static Graph read(Path file) {
    Source source = new Source(file, new ArrayList<>());
    Collection<Track> tracks =
        source.read(bytes -> tracks(Table.open(bytes, source, new TextOptions(UTF_8, '.'))));
    double mean = tracks.stream().mapToDouble(Track::length).average().orElseThrow();
    GraphBuilder metro = Graph.builder();
    for (Track track : tracks) {
      metro.edge(track.from, track.to, Math.exp(-Math.pow(track.length / mean, 2)));
    }
    return metro.build();
  }

  /** Where two lines join the same stations, the later one's distance stands. */
  private static Collection<Track> tracks(Table table) throws IOException {
    Map<Set<String>, Track> tracks = new LinkedHashMap<>();
    String line = "";
    String previous = "";
    table.start(table.head());
    while (table.next()) {
      String station = table.text(NAME);
      if (table.text(LINE).equals(line)) {
        String from = JUNCTIONS.getOrDefault(station, previous);
        tracks.put(Set.of(from, station), new Track(from, station, table.number(DISTANCE)));
      }
      line = table.text(LINE);
      previous = station;
    }
    return tracks.values();
  }
}
