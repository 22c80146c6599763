package io.github.graphspectra.internal.nullmodel;

/**
 * Every constant on which a p-value or a doubt of a comparison depends, with its reason. The
 * measurements are in docs/validation.md.
 */
public final class ModelConstants {
  /** Up to so many nodes every pattern is kept. Above, so many landmarks stand for the nodes. */
  static final int LANDMARKS = 512;

  /**
   * Without coordinates landmarks depend on the labels, so all nodes serve for as long as is quick.
   */
  static final int LANDMARKS_BY_HOPS = 1024;

  /** The patterns of a larger graph: as many as four landmarks each can resolve. */
  static final int PATTERNS = LANDMARKS / 4;

  /** So many nodes measure the symmetry of a scale, to about 0.01. */
  static final int MIRROR_PAIRS = 8192;

  /** The covariance with the mirror image. Any value from 0 to 1 parts even from odd patterns. */
  static final double MIRROR_COVARIANCE = 0.5;

  /** A mirror's asymmetry is below this share both of a random sample's and of any other axis's. */
  static final double MIRROR_ASYMMETRY = 0.5;

  /**
   * The most pieces that get a level of their own. The modes of the others lie beyond the scales.
   */
  static final int PIECES = 32;

  /**
   * So many of the broadest patterns have a variance each. Later ones share it in growing groups.
   */
  static final int SINGLE_PATTERNS = 24;

  static final double GROUP_GROWTH = 1.25;

  /**
   * The grid of Matérn spectra (1 + rank/knee)^−slope, and of nuggets as multiples of their end.
   */
  static final double[] KNEES = {0.1, 1, 2, 4, 8, 16, 32, 64, 128, 256};

  static final double[] SLOPES = {0, 0.4, 0.7, 1, 1.3, 1.6, 2, 2.5, 3, 4, 6, 10};
  static final double[] NUGGETS = {0, 1, 3, 10, 30, 100, 1e3, 1e4, 1e6, 1e8};

  /** The power of Whittle's likelihood, since no map is quite a Matérn field. */
  static final double TEMPERING = 0.5;

  /** The fitted spectrum counts as so many observed patterns in each group. */
  static final double PRIOR_PATTERNS = 2;

  /** Lags in hops reach so far from each node of a sample, or a quarter of the graph. */
  static final int HOPS = 16;

  public static final int NODES_AROUND_A_SOURCE = 512;

  /** They are taken apart in so many ranges of the degree. */
  static final int STRATA = 4;

  /** The most cells of the grid on which every map's lags are taken. It bounds their cost. */
  static final int LAG_CELLS = 4096;

  /** Cells are finer than one to a node while a class of lags keeps so many pairs of nodes. */
  static final int PAIRS_PER_LAG = 3;

  /**
   * Finer grids give a scale's wavelength so many cells, which blur a tenth of its variance away.
   */
  static final int CELLS_PER_WAVE = 8;

  /** With their padding they have at most so many cells for each node, and so many features. */
  static final int FINE_CELLS = 10;

  static final int FINE_LAGS = 8192;

  /** They are left out unless a map's short waves raise its variance by this factor over noise. */
  static final double FINE_DETAIL = 1.1;

  /**
   * A pair is layered or periodic where at any level its lags give this multiple of the model's
   * variance.
   */
  public static final double LAYERED = 1.7;

  /** The overall test on a small graph keeps this part of the lags' error that maps may share. */
  public static final double KEPT_ERROR = 0.5;

  /** A pair follows curved layers where the product of its {@link Orientations} is above this. */
  public static final double CURVED = 0.15;

  /**
   * Layers are a doubt where they show in this share of the pairs, or in as many borderline
   * discoveries.
   */
  public static final double LAYERED_SHARE = 0.2;

  /** A map is smooth below this share of white noise's mean frequency. */
  public static final double SMOOTH = 0.85;

  /** Below this share, its fine detail is mostly slope, which only coordinates can place. */
  public static final double VERY_SMOOTH = 0.05;

  private ModelConstants() {}
}
