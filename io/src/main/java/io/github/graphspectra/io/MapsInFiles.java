package io.github.graphspectra.io;

import io.github.graphspectra.comparison.Maps;
import io.github.graphspectra.internal.comparison.MapSet;
import io.github.graphspectra.internal.comparison.MapSource;
import io.github.graphspectra.io.internal.source.Hints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One set of maps that stays in its files. It is plain data, with which another process reads any
 * of them on the same nodes, and makes no choice of its own.
 */
final class MapsInFiles implements MapSource {
  /** A map, by its file's place in the set and its own in the file. */
  private record Place(int file, int map, int entries) {}

  private final MapRequest request;
  private final Hints hints;
  private final Fingerprints fingerprints;
  private final int set;
  private final int[] kept;
  private final List<String> names = new ArrayList<>();
  private final List<Place> places = new ArrayList<>();
  private transient @Nullable MapAssembly opened;

  /** Takes the maps of a set that an assembly has kept, on the nodes that it has kept. */
  MapsInFiles(MapRequest request, Hints hints, MapAssembly assembly, int set, int[] kept) {
    this.request = request;
    this.hints = hints.apart();
    this.set = set;
    this.kept = kept;
    fingerprints = Fingerprints.of(request.files());
    opened = assembly;
    List<MapFile> files = assembly.files(set);
    for (int file = 0; file < files.size(); file++) {
      for (int map : files.get(file).keptMaps()) {
        names.add(files.get(file).names().get(map));
        places.add(new Place(file, map, files.get(file).entries(map)));
      }
    }
  }

  @Override
  public List<String> names() {
    return List.copyOf(names);
  }

  @Override
  public int nodeCount() {
    return kept.length;
  }

  @Override
  public int entries(int map) {
    return places.get(map).entries;
  }

  @Override
  public synchronized MapSet read(int[] maps) {
    if (opened == null) {
      fingerprints.requireSame();
      opened = request.open(hints);
    }
    Maps read =
        opened.maps(
            set,
            kept,
            file ->
                Arrays.stream(maps)
                    .mapToObj(places::get)
                    .filter(place -> place.file == file)
                    .mapToInt(Place::map)
                    .toArray());
    return new MapSet(Arrays.stream(maps).mapToObj(names::get).toList(), read::values);
  }
}
