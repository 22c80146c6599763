package io.github.graphspectra.io.internal.source;

import io.github.graphspectra.Setting;
import java.nio.charset.Charset;

/**
 * One thing that a user can say about files. A reader gets its value from {@link Source#use}.
 *
 * @param name what messages call it
 * @param scope the files that can use it, for the error if none does
 */
public record Hint<T>(Setting setting, String name, Class<T> type, String scope) {
  /** The code page of text that is not Unicode. */
  public static final Hint<Charset> ENCODING =
      new Hint<>(
          Setting.ENCODING,
          "the code page",
          Charset.class,
          "text that does not state its own encoding");

  /** The decimal mark, a point or a comma. */
  public static final Hint<Character> DECIMAL =
      new Hint<>(
          Setting.DECIMAL, "the decimal mark", Character.class, "tables of text and workbooks");

  /** The name or number of the column of labels. */
  public static final Hint<String> LABEL_COLUMN =
      new Hint<>(
          Setting.LABEL_COLUMN,
          "the column of labels",
          String.class,
          "a table of values that has such a column");

  /** The names or numbers of the two columns with the ends of edges. */
  public static final Hint<String[]> EDGE_COLUMNS =
      new Hint<>(
          Setting.EDGE_COLUMNS,
          "the choice of columns for the ends of edges",
          String[].class,
          "a graph that is a list of edges");

  /** The name or number of the weights. */
  public static final Hint<String> WEIGHT_COLUMN =
      new Hint<>(
          Setting.WEIGHT_COLUMN,
          "the choice of weights",
          String.class,
          "a list of edges, GraphML or GML, unless it is none");

  /** That the weights in the file do not count. */
  public static final Hint<Boolean> UNWEIGHTED =
      new Hint<>(Setting.WEIGHT_COLUMN, "leaving out the weights", Boolean.class, "a graph's file");

  /** That the numbers of a graph are distances. */
  public static final Hint<Boolean> DISTANCES =
      new Hint<>(
          Setting.DISTANCES,
          "reading numbers as distances",
          Boolean.class,
          "a graph whose edges have numbers");

  /** That an edge runs one way. */
  public static final Hint<Boolean> DIRECTED =
      new Hint<>(Setting.DIRECTED, "keeping the directions", Boolean.class, "a graph's file");

  /** That the two directions of an edge are averaged. */
  public static final Hint<Boolean> SYMMETRIZE =
      new Hint<>(Setting.SYMMETRIZE, "averaging the directions", Boolean.class, "a graph's file");

  /** That repeated edges add up. */
  public static final Hint<Boolean> SUM_REPEATED =
      new Hint<>(Setting.SUM_REPEATED, "adding up repeated edges", Boolean.class, "a graph's file");

  /** That each node's counts are scaled to one total, and their logarithm taken. */
  public static final Hint<Boolean> NORMALIZE_COUNTS =
      new Hint<>(
          Setting.NORMALIZE_COUNTS,
          "normalizing counts",
          Boolean.class,
          "files of counts with several maps");

  /** The number that stands for a missing value in maps and covariates. */
  public static final Hint<Double> NO_DATA =
      new Hint<>(Setting.NO_DATA, "the no-data value", Double.class, "maps");

  /** The name of the column of samples, which is empty if its file has no other. */
  public static final Hint<String> SAMPLES =
      new Hint<>(Setting.SAMPLES, "the samples", String.class, "maps");

  /** That large tables of maps stay in their files until their values are asked for. */
  public static final Hint<Boolean> DEFERRED =
      new Hint<>(Setting.SPARK, "leaving the maps in their files", Boolean.class, "maps");

  /** How many axes the coordinates should have. */
  public static final Hint<Integer> AXES =
      new Hint<>(Setting.AXIS_SCALES, "the number of axes", Integer.class, "coordinates");
}
