package io.github.graphspectra.window;

/** A connected set of nodes that is still to be cut into a number of parts. */
final class Region {
  private final int[] nodes;
  private final int parts;

  Region(int[] nodes, int parts) {
    this.nodes = nodes;
    this.parts = parts;
  }

  int[] nodes() {
    return nodes;
  }

  int parts() {
    return parts;
  }

  /** Returns how many of the parts go to a piece of this size, leaving some for the rest. */
  int shareOf(int pieceSize) {
    long fair = Math.round((double) pieceSize * parts / nodes.length);
    return (int) Math.max(1, Math.min(parts - 1, fair));
  }

  /** Is least when both sides' parts come out equal, and the cut is near the middle. */
  double imbalanceOf(int pieceSize) {
    double share = shareOf(pieceSize);
    double ratio = (pieceSize / share) / ((nodes.length - pieceSize) / (parts - share));
    return Math.max(ratio, 1 / ratio) + Math.abs(share / parts - 0.5);
  }
}
