package io.github.graphspectra.formats.internal.array;

import io.github.graphspectra.formats.internal.file.Selectors;
import io.github.graphspectra.formats.internal.matrix.MatrixMaps;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.spi.GraphData;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.matrix.SparseMatrix;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/** The named matrices of one file, among which the selector or their shape chooses. */
final class Variables {
  /** The name of a matrix that is all there is in its file. */
  static final String UNNAMED = "";

  private final InputFile file;
  private final String format;
  private final Map<String, StoredMatrix> matrices;

  Variables(InputFile file, String format, Map<String, StoredMatrix> matrices) {
    this.file = file;
    this.format = format;
    this.matrices = matrices;
  }

  GraphData graph() throws IOException {
    String name =
        choose("is square", matrix -> matrix.rows() == matrix.columns() && matrix.rows() > 1);
    SparseMatrix weights = get(name).toWeights(file);
    return new GraphData(form(name), NodeSet.unlabelled(weights.size()), weights, Optional.empty());
  }

  /** With no nodes known, any size will do. */
  MapTable maps(int nodes) {
    String name =
        nodes == 0
            ? choose("is dense", matrix -> !matrix.isSparse())
            : choose(
                "has " + nodes + " rows or columns, and is not a sparse graph",
                matrix ->
                    (matrix.rows() == nodes || matrix.columns() == nodes)
                        && !(matrix.isSparse() && matrix.rows() == matrix.columns()));
    return MatrixMaps.ofBareArray(form(name), get(name));
  }

  private String choose(String need, Predicate<StoredMatrix> fits) {
    List<String> names = List.copyOf(matrices.keySet());
    if (names.isEmpty()) {
      throw file.error("it holds no real vector or matrix. Save one with plain numbers");
    }
    Optional<String> named = Selectors.takeOneOf(file, names);
    if (named.isPresent() || names.size() == 1) {
      return named.orElse(names.get(0));
    }
    if (!file.selector().isEmpty()) {
      throw Selectors.choiceError(file, "no such variable", names);
    }
    List<String> fitting = names.stream().filter(name -> fits.test(get(name))).toList();
    if (fitting.size() != 1) {
      throw fitting.isEmpty()
          ? Selectors.choiceError(file, "no variable " + need, names)
          : Selectors.choiceError(file, "more than one variable fits", fitting);
    }
    file.warn(
        "read the variable " + Wording.shorten(fitting.get(0)) + ", the only one that " + need);
    return fitting.get(0);
  }

  private StoredMatrix get(String name) {
    return Objects.requireNonNull(matrices.get(name));
  }

  private String form(String name) {
    return name.equals(UNNAMED) ? format : format + ", variable " + Wording.shorten(name);
  }
}
