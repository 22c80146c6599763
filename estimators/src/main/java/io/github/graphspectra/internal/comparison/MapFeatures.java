package io.github.graphspectra.internal.comparison;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A map, encoded once for all its pairs: its model, and the channels of a {@link FeatureLayout}.
 */
public interface MapFeatures {
  /** Returns the features that another process has encoded on the same graph. */
  static MapFeatures of(GraphModel graph, MapModel model, byte[][] channels) {
    return new InHeap(model, graph.layout, channels);
  }

  MapModel model();

  /** Returns whether it has a channel. One that is left out counts as zeros. */
  boolean has(int channel);

  /**
   * Returns the block of a channel that starts at a row. It holds until this thread's next call.
   */
  ByteBuffer block(int channel, int from);

  /** Those in the heap. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
  record InHeap(MapModel model, FeatureLayout layout, byte[][] channels) implements MapFeatures {
    @Override
    public boolean has(int channel) {
      return channels[channel].length > 0;
    }

    @Override
    public ByteBuffer block(int channel, int from) {
      Channel kind = layout.channels.get(channel);
      return ByteBuffer.wrap(channels[channel], kind.bytes(from), kind.bytes(kind.rowsFrom(from)))
          .order(ByteOrder.nativeOrder());
    }
  }
}
