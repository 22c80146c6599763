package io.github.graphspectra.internal.wording;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;

/** The remedies that several problems share. */
public final class Remedies {
  public static final Remedy LARGER_HEAP = Remedy.of("give Java a larger heap", Setting.HEAP);
  public static final Remedy DIRECTED = Remedy.of("keep the directions", Setting.DIRECTED);
  public static final Remedy SYMMETRIZE =
      Remedy.of("average the two directions of each edge", Setting.SYMMETRIZE);
  public static final Remedy MAGNETIC =
      Remedy.of("use the magnetic Laplacian", Setting.OPERATOR, "magnetic");
  public static final Remedy EXACT_SOLVER =
      Remedy.of("use the exact solver", Setting.SOLVER, "exact");
  public static final Remedy CHEBYSHEV_SOLVER =
      Remedy.of("use the Chebyshev solver", Setting.SOLVER, "chebyshev");
  public static final Remedy POOL_IN_BANDS =
      Remedy.of("pool the frequencies in bands", Setting.METHOD, "wgft");
  public static final Remedy FEWER_BANDS = Remedy.of("use fewer bands", Setting.BANDS);
  public static final Remedy RELATIVE_BANDS =
      Remedy.of("use the relative band rule", Setting.BAND_RULE, "relative");
  public static final Remedy CENTER_REALIZATIONS =
      Remedy.of("take out each node's mean", Setting.CENTER, "realizations");
  public static final Remedy NO_CENTERING = Remedy.of("do not centre", Setting.CENTER, "none");
  public static final Remedy GIVE_COORDINATES =
      Remedy.of("give the nodes' coordinates", Setting.COORDINATES);
  public static final Remedy FLAT_COORDINATES =
      Remedy.without("take the coordinates as flat", Setting.GEOGRAPHIC);
  public static final Remedy FILL_IN = Remedy.of("fill it in");
  public static final Remedy DROP_NODES =
      Remedy.of("drop the nodes that have gaps", Setting.MISSING, "drop-nodes");
  public static final Remedy DROP_REALIZATIONS =
      Remedy.of("drop the realizations that have gaps", Setting.MISSING, "drop-realizations");
  public static final Remedy DROP_EXTRA_NODES =
      Remedy.of("leave out the nodes that the graph lacks", Setting.EXTRA_NODES, "drop");
  public static final Remedy NAME_LABELS =
      Remedy.of("name the column of labels", Setting.LABEL_COLUMN);
  public static final Remedy STATE_LAYOUT =
      Remedy.of("say how the file is laid out", Setting.LAYOUT);
  public static final Remedy MATCH_BY_ORDER =
      Remedy.of(
          "match the rows by order, if they have no labels", Setting.LAYOUT, "unlabelled-rows");
  public static final Remedy NAME_ENDS =
      Remedy.of("name the columns with the ends of the edges", Setting.EDGE_COLUMNS);
  public static final Remedy NAME_WEIGHTS = Remedy.of("name the weights", Setting.WEIGHT_COLUMN);
  public static final Remedy NO_WEIGHTS =
      Remedy.of("let every edge weigh 1", Setting.WEIGHT_COLUMN, "none");
  public static final Remedy READ_AS_EDGES =
      Remedy.of("read each row as an edge", Setting.GRAPH_LAYOUT, "edges");

  public static final Remedy ON_SPARK =
      Remedy.of("share the work in a Spark cluster", Setting.SPARK);

  private Remedies() {}

  /** Returns the refusal of a comparison, which names Spark too if it lacked memory. */
  public static InputException orOnSpark(InputException refusal) {
    return refusal.notice().advises(Setting.HEAP)
        ? new InputException(refusal.notice().or(ON_SPARK), refusal)
        : refusal;
  }
}
