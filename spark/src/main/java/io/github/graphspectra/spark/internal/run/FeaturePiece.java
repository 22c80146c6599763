package io.github.graphspectra.spark.internal.run;

import io.github.graphspectra.internal.comparison.MapFeatures;
import io.github.graphspectra.internal.comparison.MapModel;
import io.github.graphspectra.internal.comparison.Slab;
import io.github.graphspectra.spark.internal.transport.Parcel;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A piece of the features of one chunk of maps, on its way from the task that filtered them to
 * those of their tiles: one slab of their channels, or after the last their models.
 */
final class FeaturePiece implements Serializable {
  private static final long serialVersionUID = 1;

  final int panel;

  /** The place of its first map in that panel. */
  final int first;

  final int slab;
  private final byte[][][] blocks;
  private final @Nullable Parcel<List<MapModel>> models;

  private FeaturePiece(
      int panel, int first, int slab, byte[][][] blocks, @Nullable Parcel<List<MapModel>> models) {
    this.panel = panel;
    this.first = first;
    this.slab = slab;
    this.blocks = blocks;
    this.models = models;
  }

  /** Cuts the features of a chunk, each piece when it is asked for. */
  static Iterator<FeaturePiece> cut(
      int panel, int first, List<MapFeatures> maps, List<Slab> slabs) {
    return IntStream.rangeClosed(0, slabs.size())
        .mapToObj(
            slab ->
                slab < slabs.size()
                    ? new FeaturePiece(
                        panel,
                        first,
                        slab,
                        maps.stream().map(slabs.get(slab)::cut).toArray(byte[][][]::new),
                        null)
                    : new FeaturePiece(
                        panel,
                        first,
                        slab,
                        new byte[0][][],
                        new Parcel<>(maps.stream().map(MapFeatures::model).toList())))
        .iterator();
  }

  List<byte[][]> blocks() {
    return List.of(blocks);
  }

  List<MapModel> models() {
    return Objects.requireNonNull(models).open();
  }

  /** Takes the pieces of one slab of a panel, which come in any order, and returns each map's. */
  static <T> List<T> take(
      Iterator<FeaturePiece> pieces, int maps, Function<FeaturePiece, List<T>> content) {
    Map<Integer, List<T>> byPlace = new TreeMap<>();
    for (int taken = 0; taken < maps; ) {
      FeaturePiece piece = pieces.next();
      List<T> own = content.apply(piece);
      byPlace.put(piece.first, own);
      taken += own.size();
    }
    return byPlace.values().stream().flatMap(List::stream).toList();
  }
}
