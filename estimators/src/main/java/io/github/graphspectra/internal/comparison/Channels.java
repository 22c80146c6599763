package io.github.graphspectra.internal.comparison;

import java.nio.ByteBuffer;

/** The channels of one map, as far as they are at hand. */
interface Channels {
  /** Returns whether it has a channel. One that is left out counts as zeros. */
  boolean has(int channel);

  /**
   * Returns the block of a channel that starts at a row. It holds until this thread's next call.
   */
  ByteBuffer block(int channel, int from);
}
