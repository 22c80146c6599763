package io.github.graphspectra.inference;

/** What the findings call the two signals. */
record SignalNames(String x, String y) {
  static final SignalNames LETTERS = new SignalNames("x", "y");

  String both() {
    return x + " and " + y;
  }
}
