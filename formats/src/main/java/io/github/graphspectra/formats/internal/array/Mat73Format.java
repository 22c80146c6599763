package io.github.graphspectra.formats.internal.array;

import io.github.graphspectra.formats.internal.hdf5.Hdf5File;
import io.github.graphspectra.formats.internal.hdf5.Hdf5Node;
import io.github.graphspectra.formats.internal.matrix.NumberSequence;
import io.github.graphspectra.formats.internal.matrix.SparseLayouts;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.io.internal.table.Numbers;
import io.github.graphspectra.io.spi.InputFile;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** MATLAB's files of version 7.3: HDF5 behind a header of 512 bytes. */
public final class Mat73Format extends VariablesFormat {
  private static final int DEEPEST_STRUCTURE = 8;
  private static final Pattern REAL_CLASS = Pattern.compile("double|single|logical|u?int\\d+");

  /** Is called by the service loader. */
  public Mat73Format() {}

  @Override
  public boolean recognizes(InputFile file) throws IOException {
    return file.start().startsWith("MATLAB") && Hdf5File.isOne(file);
  }

  @Override
  Variables variables(InputFile file) throws IOException {
    return new Variables(file, "MAT v7.3", Hdf5File.read(file, root -> fields(root, 0)));
  }

  /** What lies within a structure is named as MATLAB would: {@code G.W}. */
  private static Map<String, StoredMatrix> fields(Hdf5Node structure, int depth)
      throws IOException {
    Map<String, StoredMatrix> matrices = new LinkedHashMap<>();
    for (String name : structure.children()) {
      Hdf5Node field = structure.get(name);
      String kind = String.join("", field.attribute("MATLAB_class"));
      if (kind.equals("struct") && depth < DEEPEST_STRUCTURE) {
        matrices.putAll(fields(field, depth + 1));
      } else if (REAL_CLASS.matcher(kind).matches() && isRealMatrix(field)) {
        matrices.put(field.path().replace('/', '.'), Hdf5File.matrix(field, Mat73Format::layout));
      }
    }
    return matrices;
  }

  /** An empty array stores its shape in place of values, and a complex one stores records. */
  private static boolean isRealMatrix(Hdf5Node variable) throws IOException {
    return variable.isGroup()
        ? variable.find("data").filter(Hdf5Node::isNumeric).isPresent()
        : variable.isNumeric()
            && variable.shape().length == 2
            && variable.attribute("MATLAB_empty").isEmpty();
  }

  /** MATLAB's columns are HDF5's rows. */
  private static StoredMatrix layout(Hdf5Node variable) throws IOException {
    if (!variable.isGroup()) {
      return variable.dense().transposed();
    }
    NumberSequence starts = variable.get("jc").sequence();
    double rows = Numbers.parse(String.join("", variable.attribute("MATLAB_sparse")));
    return new SparseLayouts(
            variable.file(), rows, starts.length() - 1.0, variable.get("data").sequence())
        .compressedColumns(starts, variable.get("ir").sequence());
  }
}
