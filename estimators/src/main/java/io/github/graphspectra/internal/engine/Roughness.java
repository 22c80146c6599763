package io.github.graphspectra.internal.engine;

/**
 * Frequencies as distances from the smooth end of the spectrum, which is the lowest for a Laplacian
 * and the highest for an adjacency matrix.
 *
 * @param direction 1 if higher frequencies are rougher, and else −1
 * @param mean that of all eigenvalues, which is also that of white noise
 */
public record Roughness(double smoothEnd, int direction, double width, double mean) {
  /** Reads the direction from the sign of the entries off the diagonal. */
  public static Roughness of(Engine engine, Shift shift) {
    double[] sums = new double[2];
    shift.real().forEach((i, j, value) -> sums[i == j ? 0 : 1] += value);
    int direction = sums[1] > Math.abs(sums[0]) ? -1 : 1;
    double end = direction > 0 ? engine.lowest() : engine.highest();
    return new Roughness(
        end,
        direction,
        engine.highest() - engine.lowest(),
        direction * (sums[0] / shift.size() - end));
  }

  /** Returns a frequency's distance from the smooth end. */
  public double at(double frequency) {
    return direction * (frequency - smoothEnd);
  }
}
