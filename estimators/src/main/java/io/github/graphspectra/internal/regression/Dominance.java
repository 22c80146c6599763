package io.github.graphspectra.internal.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Each predictor's Shapley share of R²: what it adds, as a mean over all orders of the predictors
 * (Lindeman, Merenda and Gold, 1980; Budescu, 1993). The shares sum to R².
 */
public final class Dominance {
  /** Up to so many predictors every subset is fitted, which takes O(2^k). */
  public static final int MOST_EXACT = 20;

  /** Beyond, so many seeded orders stand for all. Each second one is the reverse of the last. */
  public static final int ORDERS = 2000;

  private final int count;

  /** The chance that a predictor comes after one given subset of each size. */
  private final double[] weights;

  /** At each depth, the correlations that the predictors taken so far leave. */
  private final double[][][] left;

  private final double[] shares;
  private double common;

  private Dominance(double[][] correlations) {
    count = correlations.length - 1;
    shares = new double[count];
    weights = new double[count + 1];
    weights[0] = 1.0 / count;
    for (int size = 1; size < count; size++) {
      weights[size] = weights[size - 1] * size / (count - size);
    }
    left = new double[count + 1][count + 1][count + 1];
    left[0] = correlations;
  }

  /** Takes the correlations of the predictors, with the map's in the last row and column. */
  public static double[] of(double[][] correlations) {
    if (correlations.length - 1 > MOST_EXACT) {
      return sampled(correlations);
    }
    Dominance exact = new Dominance(correlations);
    exact.visit(0, 0, 0);
    return Arrays.stream(exact.shares).map(share -> Math.max(0, share - exact.common)).toArray();
  }

  /**
   * Visits a subset and all that add later predictors to it. A subset's R² counts for its members,
   * and against all others. Returns what they count for a common member, beside what all pay.
   */
  private double visit(int size, int next, double rSquared) {
    common += weights[size] * rSquared;
    double sum = size == 0 ? 0 : (weights[size - 1] + weights[size]) * rSquared;
    for (int predictor = next; predictor < count; predictor++) {
      double gain = takeOut(predictor, left[size], left[size + 1]);
      double own = visit(size + 1, predictor + 1, rSquared + gain);
      shares[predictor] += own;
      sum += own;
    }
    return sum;
  }

  /** Takes a predictor out of the upper triangle of later ones, and returns what it adds to R². */
  private static double takeOut(int predictor, double[][] from, double[][] to) {
    double[] own = from[predictor];
    int map = own.length - 1;
    for (int row = predictor + 1; row < map; row++) {
      double factor = own[row] / own[predictor];
      for (int column = row; column <= map; column++) {
        to[row][column] = from[row][column] - factor * own[column];
      }
    }
    return own[map] * own[map] / own[predictor];
  }

  static double[] sampled(double[][] correlations) {
    int count = correlations.length - 1;
    List<Integer> order = new ArrayList<>(IntStream.rangeClosed(0, count).boxed().toList());
    Random random = new Random(0);
    double[] shares = new double[count];
    for (int draw = 0; draw < ORDERS; draw++) {
      if (draw % 2 == 0) {
        Collections.shuffle(order.subList(0, count), random);
      } else {
        Collections.reverse(order.subList(0, count));
      }
      double[][] ordered =
          order.stream()
              .map(row -> order.stream().mapToDouble(column -> correlations[row][column]).toArray())
              .toArray(double[][]::new);
      for (int place = 0; place < count; place++) {
        shares[order.get(place)] += takeOut(place, ordered, ordered) / ORDERS;
      }
    }
    return shares;
  }
}
