package io.github.graphspectra.formats.internal.freesurfer;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.graphspectra.formats.internal.brain.ParcelMaps;
import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.array.Element;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * FreeSurfer's atlases, such as lh.aparc.annot: a colour for each vertex, and a table of colours.
 */
public final class AnnotationFormat extends VertexValuesFormat {
  private static final int VERTICES_TO_RECOGNIZE = 32;
  private static final int TABLE_TAG = 1;
  private static final int TABLE_VERSION = 2;
  private static final int CHANNELS = 4;

  private record Parcel(String name, int colour) {}

  /** Is called by the service loader. */
  public AnnotationFormat() {}

  /** The format has no mark. It starts with a count, and then each vertex's number and colour. */
  @Override
  public boolean recognizes(InputFile file) {
    int[] start = Blocks.firstIntegers(file.start(), 1 + 2 * VERTICES_TO_RECOGNIZE);
    if (start.length < 5 || start[0] < 2 || !file.start().startsWith("\0")) {
      return false;
    }
    int pairs = Math.min(start[0], (start.length - 1) / 2);
    return IntStream.range(0, pairs)
            .map(pair -> start[1 + 2 * pair])
            .filter(vertex -> vertex >= 0 && vertex < start[0])
            .distinct()
            .count()
        == pairs;
  }

  @Override
  public Optional<MapTable> maps(InputFile file, NodeSet known) {
    return Optional.of(file.read(bytes -> read(new DataInputStream(bytes), file)));
  }

  private static MapTable read(DataInputStream in, InputFile file) throws IOException {
    int count = in.readInt();
    double[] pairs = Blocks.numbers(in, 2L * count, Element.INT32, file);
    List<Parcel> table = table(in, file);
    Blocks.drain(in);
    Map<Integer, Integer> parcelOfColour = new HashMap<>();
    Set<Integer> shared = new HashSet<>();
    for (int parcel = 0; parcel < table.size(); parcel++) {
      if (parcelOfColour.putIfAbsent(table.get(parcel).colour, parcel) != null) {
        shared.add(table.get(parcel).colour);
      }
    }
    int[] parcels = new int[count];
    BitSet listed = new BitSet();
    for (int pair = 0; pair < count; pair++) {
      int vertex = (int) pairs[2 * pair];
      int colour = (int) pairs[2 * pair + 1];
      if (vertex < 0 || vertex >= count || listed.get(vertex)) {
        throw Blocks.damaged(file, "it does not list each of its " + count + " vertices once");
      }
      listed.set(vertex);
      parcels[vertex] = colour == 0 ? -1 : parcelOfColour.getOrDefault(colour, -1);
      if (parcels[vertex] >= 0 && shared.remove(colour)) {
        file.warn(
            "other parcels have the colour of %s, which therefore got their vertices too"
                .formatted(Wording.quote(table.get(parcels[vertex]).name)));
      }
    }
    List<String> names = table.stream().map(Parcel::name).toList();
    return ParcelMaps.of("FreeSurfer annotation", NodeSet.unlabelled(count), names, parcels, file);
  }

  /** The old table starts with its size, and the new one with its version, negated. */
  private static List<Parcel> table(DataInputStream in, InputFile file) throws IOException {
    if (in.readInt() != TABLE_TAG) {
      throw file.error("it has no table of colours to name its parcels. Save it again with one");
    }
    int first = in.readInt();
    boolean isNumbered = first <= 0;
    if (isNumbered && first != -TABLE_VERSION) {
      throw Blocks.damaged(file, "its table of colours is of no known version");
    }
    in.skipNBytes(isNumbered ? Integer.BYTES : 0);
    text(in, file);
    SortedMap<Integer, Parcel> table = new TreeMap<>();
    for (int entry = 0, size = isNumbered ? in.readInt() : first; entry < size; entry++) {
      int number = isNumbered ? in.readInt() : entry;
      String name = text(in, file);
      double[] channels = Blocks.numbers(in, CHANNELS, Element.INT32, file);
      table.put(
          number,
          new Parcel(name, (int) (channels[0] + 0x1p8 * channels[1] + 0x1p16 * channels[2])));
    }
    return List.copyOf(table.values());
  }

  private static String text(DataInputStream in, InputFile file) throws IOException {
    int length = in.readInt();
    if (length < 0) {
      throw Blocks.damaged(file, "a name has a negative length");
    }
    return UTF_8
        .decode(Blocks.read(in, length, ByteOrder.BIG_ENDIAN))
        .toString()
        .replaceFirst("(?s)\0.*", "");
  }
}
