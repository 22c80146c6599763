package io.github.graphspectra.io.internal.array;

import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Source;
import io.github.graphspectra.io.internal.table.Selection;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The real matrices and the text of a MAT file of level 5, which MATLAB writes with -v6 and -v7.
 * What lies within a structure or a cell array is named as MATLAB would: {@code G.W}, {@code
 * info{2}}.
 */
public final class MatFile {

  private final Source source;
  private final Map<String, NumericArray> arrays;
  private final Map<String, String> texts;
  private final Map<String, int[]> unreadable;

  private MatFile(Source source, MatParser parser) {
    this.source = source;
    arrays = parser.arrays;
    texts = parser.texts;
    unreadable = parser.unreadable;
  }

  /** Reads a file. */
  public static MatFile read(Path file) {
    Source source = new Source(file, new ArrayList<>());
    return source.read(bytes -> read(bytes, source));
  }

  /** Reads the bytes of a file. */
  public static MatFile read(InputStream bytes, Source source) throws IOException {
    MatParser parser = new MatParser(source);
    parser.read(bytes);
    return new MatFile(source, parser);
  }

  /** Returns the matrix of this name. */
  public NumericArray array(String name) {
    NumericArray array = arrays.get(name);
    if (array == null) {
      throw source.error("it has no real matrix " + Wording.quote(name) + holdings());
    }
    return array;
  }

  /** Returns the text in a cell of a cell array, such as {@code info{2}{7}}. */
  public String text(String name) {
    String text = texts.get(name);
    if (text == null) {
      throw source.error("it has no text " + Wording.quote(name));
    }
    return text;
  }

  /** Returns the variable that the path names, or else the only square one. */
  public String adjacency() {
    return choose(
        source, "is square", array -> array.rows() == array.columns() && array.rows() > 1);
  }

  /**
   * Returns the variable that a mention of the file names, or else the only one with a row or a
   * column for each of {@code nodes} nodes. With 0 nodes, any size will do.
   */
  public String values(Source mention, int nodes) {
    Predicate<NumericArray> fits =
        array -> nodes == 0 || array.rows() == nodes || array.columns() == nodes;
    boolean anyDense =
        arrays.values().stream().anyMatch(array -> array instanceof DenseArray && fits.test(array));
    // A sparse matrix beside a dense one, or a square one beside any other, is the graph.
    Predicate<NumericArray> mayBeValues =
        array ->
            array instanceof DenseArray
                || (!anyDense && (array.rows() != array.columns() || arrays.size() == 1));
    return choose(
        mention,
        nodes == 0 ? "holds values" : "holds values in " + nodes + " rows or columns",
        fits.and(mayBeValues));
  }

  private String choose(Source mention, String need, Predicate<NumericArray> fits) {
    String name =
        Selection.takePart(mention, arrays.keySet()).orElseGet(() -> guess(mention, need, fits));
    mention.notePart("variable " + Wording.shorten(name));
    return name;
  }

  private String guess(Source mention, String need, Predicate<NumericArray> fits) {
    if (!mention.selector().matches("[\\d,:]*")) {
      throw mention.error(
          "it has no real matrix " + Wording.quote(mention.selector()) + holdings());
    }
    List<String> names = arrays.keySet().stream().filter(name -> fits.test(array(name))).toList();
    if (names.isEmpty()) {
      throw mention.error("no real matrix in it " + need + holdings());
    }
    if (mayPlaceUnreadable(array(names.get(0)))) {
      throw mention.error("more than one variable may be meant" + holdings());
    }
    if (names.size() > 1) {
      throw mention.choiceError("variable", names);
    }
    List<String> left =
        Stream.concat(arrays.keySet().stream(), unreadable.keySet().stream())
            .filter(name -> !names.contains(name))
            .toList();
    if (!left.isEmpty()) {
      mention.warn(
          "read the variable "
              + Wording.shorten(names.get(0))
              + ", the only one that "
              + need
              + ", and left "
              + Wording.list(left));
    }
    return names.get(0);
  }

  /** Two or three columns beside an array of more dimensions are likely to be its coordinates. */
  private boolean mayPlaceUnreadable(NumericArray array) {
    int axes = Math.min(array.rows(), array.columns());
    int nodes = Math.max(array.rows(), array.columns());
    return (axes == 2 || axes == 3)
        && nodes > axes
        && unreadable.values().stream()
            .flatMapToInt(Arrays::stream)
            .anyMatch(length -> length == nodes);
  }

  private String holdings() {
    List<String> shapes = new ArrayList<>();
    unreadable.forEach(
        (name, size) ->
            shapes.add(
                name
                    + " ("
                    + Arrays.stream(size)
                        .mapToObj(Integer::toString)
                        .collect(Collectors.joining(" x "))
                    + ")"));
    String unread =
        shapes.isEmpty()
            ? ""
            : ". "
                + Wording.list(shapes)
                + " cannot be read until it is saved as a real matrix of two dimensions";
    List<String> read =
        arrays.keySet().stream().map(name -> name + " (" + array(name).shape() + ")").toList();
    return unread
        + (read.isEmpty()
            ? ". Save a real matrix, not a table, a graph object or a complex array"
            : ". It holds " + Wording.list(read) + "; name one after the file, as in data.mat#A");
  }
}
