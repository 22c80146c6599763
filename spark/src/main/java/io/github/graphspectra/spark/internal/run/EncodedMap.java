package io.github.graphspectra.spark.internal.run;

import io.github.graphspectra.internal.comparison.GraphModel;
import io.github.graphspectra.internal.comparison.MapFeatures;
import io.github.graphspectra.internal.comparison.MapModel;
import io.github.graphspectra.spark.internal.transport.Parcel;
import java.io.Serializable;

/** A map's features on their way from the task that filtered it to those of its tiles. */
final class EncodedMap implements Serializable {
  private static final long serialVersionUID = 1;

  private final Parcel<MapModel> model;
  private final byte[][] channels;

  EncodedMap(MapFeatures features) {
    model = new Parcel<>(features.model());
    channels = ((MapFeatures.InHeap) features).channels();
  }

  MapFeatures features(GraphModel graph) {
    return MapFeatures.of(graph, model.open(), channels);
  }
}
