package io.github.graphspectra.internal.robust;

import io.github.graphspectra.matrix.ComplexVector;
import java.util.List;

/** Where a fit ended. It holds no N × N matrix. */
public record HuberSolution(
    ComplexVector spectrum,
    double cutoff,
    boolean converged,
    int iterations,
    List<Double> nodeWeights) {}
