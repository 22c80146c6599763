package io.github.graphspectra.benchmarks;

/** A table of speed targets, each the ratio of two times from this one run. */
record Targets(TimingTable table) {
  static Targets titled(String title) {
    return new Targets(
        new TimingTable(title, "Ratio", "Numerator", "Denominator", "Measured", "Target", "Met"));
  }

  void atLeast(Number target, String name, double numerator, double denominator) {
    double ratio = numerator / denominator;
    table.add(
        name,
        numerator,
        denominator,
        ratio,
        ">= " + target,
        verdict(ratio >= target.doubleValue()));
  }

  void atMost(Number target, String name, double numerator, double denominator) {
    double ratio = numerator / denominator;
    table.add(
        name,
        numerator,
        denominator,
        ratio,
        "<= " + target,
        verdict(ratio <= target.doubleValue()));
  }

  static String verdict(boolean met) {
    return met ? "yes" : "no";
  }
}
