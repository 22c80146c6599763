package io.github.graphspectra.internal.comparison;

/**
 * What a comparison needs, in bytes.
 *
 * @param features those of one map
 * @param channels the number of sums for each pair of a tile
 * @param threads those that hold blocks of a tile at once
 */
public record MemoryNeeds(
    int nodes,
    int scales,
    BandFilters.Footprint filtering,
    double features,
    int channels,
    int threads) {
  /** Those of a map's {@link MapModel}. */
  public static final int OF_A_MODEL = 12_000;

  /** The most that a map has in one block, which is its least {@link Slab}. */
  public static final int OF_A_BLOCK = Channel.BLOCK * Double.BYTES;

  /** Returns a guess before any work, for the likely scales and no lags. */
  public static MemoryNeeds guess(Question question) {
    int nodes = question.operator().size();
    int scales = question.likelyScales();
    return new MemoryNeeds(
        nodes,
        scales,
        BandFilters.footprint(question, scales, question.isSinglePrecision()),
        (scales + 1.0) * nodes * Float.BYTES / 2,
        0,
        1);
  }

  /** Returns those of a model, on so many threads. */
  public static MemoryNeeds of(NullModel model, int threads) {
    Question question = model.question();
    GraphModel graph = model.graph();
    int scales = graph.scales().count();
    return new MemoryNeeds(
        graph.nodes,
        scales,
        BandFilters.footprint(question, scales, model.filters().areInFloats(), threads),
        graph.layout.bytes(),
        graph.layout.channels.size(),
        question.isSinglePrecision() ? threads : 1);
  }

  /** Returns what a map takes in a tile, beside its features: its blocks and its sums. */
  public double inTile(int partners) {
    return Double.BYTES * ((1.0 + threads) * Channel.BLOCK + (channels + 1.0) * partners);
  }
}
