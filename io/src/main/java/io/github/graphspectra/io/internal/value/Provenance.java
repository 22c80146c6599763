package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.io.spi.Positions;
import java.util.Optional;

/**
 * What is known of some values beside their numbers.
 *
 * @param form how the file was read, in words
 * @param quantity the name of what all of them measure, such as a MAT variable, or an empty string
 * @param offered how many realizations or maps the file has to choose from
 * @param mayBeCounts whether they may be counts that have not been scaled
 * @param positions the file's own positions, if that is what they are
 */
public record Provenance(
    String form, String quantity, int offered, boolean mayBeCounts, Optional<Positions> positions) {
  /** Fewer counts than this are bound to fall as the others rise, once their total is fixed. */
  public static final int FEWEST_TO_NORMALIZE = 20;

  Provenance(String form, String quantity, int offered) {
    this(form, quantity, offered, offered > 1, Optional.empty());
  }

  Provenance scaled() {
    return new Provenance(
        form + "; counts scaled to one total for each node, then log(1 + x)",
        quantity,
        offered,
        false,
        positions);
  }
}
