package io.github.graphspectra.internal.chebyshev;

import io.github.graphspectra.backend.LinearAlgebra;
import io.github.graphspectra.internal.sparse.AssemblyTree;
import io.github.graphspectra.internal.sparse.Cholesky;
import io.github.graphspectra.internal.sparse.MinimumDegree;
import io.github.graphspectra.matrix.SparseMatrix;
import java.util.Arrays;
import java.util.Optional;

/** The resolvents (S + σ)⁻¹ of a real operator with no negative frequency, by sparse factors. */
public final class Resolvent {
  private final PackedMatrix matrix;
  private final AssemblyTree tree;

  private Resolvent(PackedMatrix matrix, AssemblyTree tree) {
    this.matrix = matrix;
    this.tree = tree;
  }

  /** Orders the operator, or gives up if its factor would exceed either limit. */
  public static Optional<Resolvent> of(
      ChebyshevOperator operator, double mostEntries, double mostOperations) {
    PackedMatrix matrix = operator.matrix();
    return MinimumDegree.order(matrix.rowStarts, matrix.columns, mostEntries, mostOperations)
        .map(tree -> new Resolvent(matrix, tree));
  }

  /** Returns the entries of a factor. */
  public double entries() {
    return tree.entries();
  }

  /** Factors S + σ, for a σ above zero, by the backend if that is the faster. */
  public FloatRecurrence recurrence(double sigma, LinearAlgebra algebra) {
    // The packed matrix is scale · (S − middle).
    double scale = 4 / matrix.interval.width();
    BlockPacker packer = new BlockPacker(matrix.size());
    double shift = scale * (matrix.interval.at(0) + sigma);
    int[] steps = tree.steps();
    Optional<SparseMatrix> ofBackend =
        algebra.choleskyCost(matrix.size()) < 1
            ? algebra.cholesky(matrix.unpacked(row -> steps[row], shift))
            : Optional.empty();
    if (ofBackend.isPresent()) {
      packer.addRowsOf(ofBackend.get());
    } else {
      new Cholesky(tree, matrix.rowStarts, matrix.columns, matrix.values, matrix.diagonal)
          .factor(shift, packer);
    }
    int[] positions = Arrays.stream(matrix.positions).map(row -> steps[row]).toArray();
    return new ResolventRecurrence(positions, packer.stretches(), sigma, scale);
  }
}
