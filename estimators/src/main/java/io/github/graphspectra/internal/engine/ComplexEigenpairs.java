package io.github.graphspectra.internal.engine;

import io.github.graphspectra.matrix.ComplexMatrix;
import io.github.graphspectra.matrix.ComplexVector;

/** Eigenvalues, ascending by real and then imaginary part, with a unitary matrix of vectors. */
record ComplexEigenpairs(ComplexVector values, ComplexMatrix vectors) {}
