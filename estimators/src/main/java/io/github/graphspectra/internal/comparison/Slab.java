package io.github.graphspectra.internal.comparison;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Some consecutive blocks of the channels. A tile that is summed slab by slab never holds more of
 * its maps than one slab.
 */
public final class Slab {
  final List<FeatureLayout.Rows> blocks;

  private Slab(List<FeatureLayout.Rows> blocks) {
    this.blocks = blocks;
  }

  /** Cuts the channels into slabs of up to so many bytes a map, or else of one block. */
  public static List<Slab> of(GraphModel graph, double bytes) {
    List<FeatureLayout.Rows> all = graph.layout.blocks();
    List<Slab> slabs = new ArrayList<>();
    for (int from = 0, to = 0; from < all.size(); from = to) {
      for (double taken = 0; to < all.size(); to++) {
        FeatureLayout.Rows block = all.get(to);
        taken += graph.layout.channels.get(block.channel()).bytes(graph.layout.count(block));
        if (taken > bytes && to > from) {
          break;
        }
      }
      slabs.add(new Slab(all.subList(from, to)));
    }
    return slabs;
  }

  /** Returns a copy of a map's blocks, each of which is empty if it lacks that channel. */
  public byte[][] cut(MapFeatures map) {
    byte[][] own = new byte[blocks.size()][0];
    for (int place = 0; place < own.length; place++) {
      FeatureLayout.Rows block = blocks.get(place);
      if (map.has(block.channel())) {
        ByteBuffer bytes = map.block(block.channel(), block.from());
        own[place] = new byte[bytes.remaining()];
        bytes.get(own[place]);
      }
    }
    return own;
  }

  /** Returns such blocks of some maps as their channels. */
  List<Channels> channelsOf(List<byte[][]> maps) {
    Map<Integer, Integer> firstOfChannel = new HashMap<>();
    IntStream.range(0, blocks.size())
        .forEach(place -> firstOfChannel.putIfAbsent(blocks.get(place).channel(), place));
    return maps.stream().<Channels>map(own -> new Cut(own, firstOfChannel)).toList();
  }

  private final class Cut implements Channels {
    private final byte[][] own;
    private final Map<Integer, Integer> firstOfChannel;

    Cut(byte[][] own, Map<Integer, Integer> firstOfChannel) {
      this.own = own;
      this.firstOfChannel = firstOfChannel;
    }

    @Override
    public boolean has(int channel) {
      return own[Objects.requireNonNull(firstOfChannel.get(channel))].length > 0;
    }

    @Override
    public ByteBuffer block(int channel, int from) {
      int first = Objects.requireNonNull(firstOfChannel.get(channel));
      return Channel.view(own[first + (from - blocks.get(first).from()) / Channel.BLOCK]);
    }
  }
}
