package io.github.graphspectra.io.internal.array;

import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * The real matrices and the text of a MAT file of level 5, which MATLAB writes with -v6 and -v7.
 * What lies within a structure or a cell array is named as MATLAB would: {@code G.W}, {@code
 * info{2}}.
 */
public final class MatFile {

  private final Source source;
  private final Map<String, NumericArray> arrays;
  private final Map<String, String> texts;

  private MatFile(Source source, Map<String, NumericArray> arrays, Map<String, String> texts) {
    this.source = source;
    this.arrays = arrays;
    this.texts = texts;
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
    return new MatFile(source, parser.arrays, parser.texts);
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
  public NumericArray adjacency() {
    return choose("is square", array -> array.rows() == array.columns() && array.rows() > 1);
  }

  /**
   * Returns the variable that the path names, or else the only dense one with a row or a column for
   * each of {@code nodes} nodes. With 0 nodes, any size will do.
   */
  public NumericArray values(int nodes) {
    if (nodes == 0
        && !source.selector().isEmpty()
        && array(source.selector()) instanceof SparseArray) {
      throw source.error("the variable is sparse. Save it with full()");
    }
    return choose(
        nodes == 0 ? "is dense" : "is dense with " + nodes + " rows or columns",
        array ->
            array instanceof DenseArray
                && (nodes == 0 || array.rows() == nodes || array.columns() == nodes));
  }

  private NumericArray choose(String need, Predicate<NumericArray> fits) {
    if (!source.selector().isEmpty()) {
      return array(source.selector());
    }
    List<String> names = arrays.keySet().stream().filter(name -> fits.test(array(name))).toList();
    if (names.isEmpty()) {
      throw source.error("no real matrix in it " + need + holdings());
    }
    if (names.size() > 1) {
      throw source.choiceError("variable", names);
    }
    if (arrays.size() > 1) {
      source.warn(
          "read the variable " + Wording.shorten(names.get(0)) + ", the only one that " + need);
    }
    return array(names.get(0));
  }

  private String holdings() {
    List<String> shapes = new ArrayList<>();
    arrays.forEach((name, array) -> shapes.add(name + " (" + array.shape() + ")"));
    return shapes.isEmpty()
        ? ". Save a real matrix, not a table, a graph object or a complex array"
        : ". It holds " + Wording.list(shapes) + "; name one after the file, as in data.mat#A";
  }
}
