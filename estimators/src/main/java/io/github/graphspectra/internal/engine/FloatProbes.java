package io.github.graphspectra.internal.engine;

import io.github.graphspectra.internal.chebyshev.FloatMoments;
import io.github.graphspectra.internal.chebyshev.FloatRecurrence;
import io.github.graphspectra.internal.chebyshev.Interval;
import io.github.graphspectra.internal.chebyshev.Moments;
import io.github.graphspectra.internal.chebyshev.Vectors;
import io.github.graphspectra.internal.engine.ScaleRecurrences.Part;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.function.ToDoubleFunction;

/** Sums the scales' kernels over the eigenvalues, from one set of probes in floats. */
final class FloatProbes {
  private final Vectors probes;
  private final double tolerance;
  private final int threads;

  /** One run of the resolvent usually serves every count of scales that is tried. */
  private final Map<FloatRecurrence, Moments> known = new WeakHashMap<>();

  /** Takes the error allowed in a kernel. */
  FloatProbes(Vectors probes, double tolerance, int threads) {
    this.probes = probes;
    this.tolerance = tolerance;
    this.threads = threads;
  }

  /** Returns what sums the kernels of some scales, or nothing if floats will not do. */
  Optional<ToDoubleFunction<ScaleKernel>> trace(Scales scales, List<Part> parts) {
    NavigableMap<Double, SpectralDensity> byLowestCenter = new TreeMap<>();
    for (Part part : parts.stream().filter(one -> one.from() < scales.count()).toList()) {
      Optional<Moments> moments = moments(part.recurrence(), part.degree(scales, tolerance));
      if (moments.isEmpty()) {
        return Optional.empty();
      }
      double[] weights = moments.get().weights();
      double[] frequencies = part.recurrence().frequencies(weights.length);
      byLowestCenter.put(
          scales.center(part.to() - 1),
          new SpectralDensity(new Interval(0, frequencies[0]), frequencies, weights));
    }
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(kernel -> byLowestCenter.floorEntry(kernel.center()).getValue().sum(kernel));
  }

  private Optional<Moments> moments(FloatRecurrence recurrence, int degree) {
    Optional<Moments> moments =
        Optional.ofNullable(known.get(recurrence))
            .filter(earlier -> earlier.degree() >= degree)
            .or(() -> FloatMoments.of(recurrence, probes, degree, threads));
    moments.ifPresent(latest -> known.put(recurrence, latest));
    return moments;
  }
}
