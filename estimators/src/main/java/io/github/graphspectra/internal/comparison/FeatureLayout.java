package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.internal.nullmodel.Lags;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The channels of a map's features: its values at each level, their energies, and each view of its
 * lags. Coarse levels are held by {@link Aggregates}. Where energies are held by node, they are the
 * squares of the values, and their channel is empty.
 */
final class FeatureLayout {
  final int levels;

  /** Whether the products are in single precision. */
  final boolean single;

  final List<Channel> channels = new ArrayList<>();

  /** Those of each level. */
  private final List<Optional<Aggregates>> aggregates = new ArrayList<>();

  /** The block of a channel that starts at a row. */
  record Rows(int channel, int from) {}

  /** Takes the aggregates that suit each scale's values. */
  FeatureLayout(int nodes, List<Optional<Aggregates>> ofScales, Lags lags, boolean single) {
    this.single = single;
    levels = ofScales.size() + 1;
    aggregates.addAll(ofScales);
    aggregates.add(Optional.empty());
    for (int channel = 0; channel < 2 * levels; channel++) {
      int byNode = channel < levels ? nodes : 0;
      channels.add(
          new Channel(
              aggregates.get(channel % levels).map(Aggregates::count).orElse(byNode), single));
    }
    IntStream.range(0, lags.count())
        .forEach(view -> channels.add(new Channel(lags.size(view), true)));
  }

  /** Returns whether a channel's squares stand for its level's energies. */
  boolean isSquared(int channel) {
    return channel < levels && channels.get(levels + channel).length() == 0;
  }

  /** Returns the blocks of one channel after another. */
  List<Rows> blocks() {
    List<Rows> blocks = new ArrayList<>();
    for (int channel = 0; channel < channels.size(); channel++) {
      for (int from = 0; from < channels.get(channel).length(); from += Channel.BLOCK) {
        blocks.add(new Rows(channel, from));
      }
    }
    return blocks;
  }

  int count(Rows block) {
    return channels.get(block.channel).rowsFrom(block.from);
  }

  int longestChannel() {
    return channels.stream().mapToInt(Channel::length).max().orElseThrow();
  }

  /** Returns the most bytes that a map's channels take. */
  long bytes() {
    return channels.stream().mapToLong(channel -> channel.bytes(channel.length())).sum();
  }

  /** Returns the channels of no map. */
  byte[][] empty() {
    return new byte[channels.size()][0];
  }

  /**
   * Replaces some channels by a map's, from its values of the norm 1 at each level and its lags.
   */
  byte[][] encode(double[][] values, double[][] lags, byte[][] stored) {
    double[][] numbers = new double[channels.size()][];
    for (int level = 0; level < levels; level++) {
      double[] own = values[level];
      double[][] held =
          aggregates
              .get(level)
              .map(cells -> cells.valuesAndEnergies(own))
              .orElse(new double[][] {own, {}});
      numbers[level] = held[0];
      numbers[levels + level] = held[1];
    }
    System.arraycopy(lags, 0, numbers, 2 * levels, lags.length);
    Arrays.setAll(
        stored, channel -> channels.get(channel).encode(numbers[channel], stored[channel]));
    return stored;
  }
}
