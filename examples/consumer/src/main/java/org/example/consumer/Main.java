package org.example.consumer;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.fourier.Solver;
import io.github.graphspectra.graph.Graphs;
import io.github.graphspectra.spectrum.CrossSpectrum;
import io.github.graphspectra.spectrum.WindowedFourier;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;

/** Estimates the cross-spectrum of two arrays, on whichever backend the project depends on. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Random random = new Random(1);
    double[] x = new double[400];
    double[] y = new double[400];
    Arrays.setAll(x, node -> random.nextGaussian());
    Arrays.setAll(y, node -> 0.6 * x[node] + 0.8 * random.nextGaussian());

    ShiftOperator laplacian = Graphs.grid(20, 20).laplacian();
    CrossSpectrum spectrum =
        WindowedFourier.on(laplacian).bands(5).solver(Solver.EXACT).estimate(x, y);

    System.out.println("backend " + laplacian.algebra().backendName());
    for (double coherence : spectrum.coherence()) {
      System.out.printf(Locale.ROOT, "coherence %.8f%n", coherence);
    }
  }
}
