package io.github.graphspectra.internal.comparison;

import io.github.graphspectra.internal.nullmodel.ModelConstants;

/** What a pair may have that bears on a doubt. */
public enum Trait {
  LAYERED,
  CURVED,
  SMOOTH,
  VERY_SMOOTH;

  boolean of(TestedPair pair) {
    return switch (this) {
      case LAYERED -> pair.layered();
      case CURVED -> pair.curved();
      case SMOOTH -> pair.roughness() < ModelConstants.SMOOTH;
      case VERY_SMOOTH -> pair.roughness() < ModelConstants.VERY_SMOOTH;
    };
  }
}
