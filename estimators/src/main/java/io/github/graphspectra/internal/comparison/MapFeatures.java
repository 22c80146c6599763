package io.github.graphspectra.internal.comparison;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A map, encoded once for all its pairs: its model, and the channels of a {@link FeatureLayout}.
 */
public interface MapFeatures extends Channels {
  MapModel model();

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
