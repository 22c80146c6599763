package io.github.graphspectra.io.spi;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A side of the brain, and the ways in which names tell it. */
public enum Hemisphere {
  /** Written lh, L or left. */
  LEFT("lh", "L", "left"),
  /** Written rh, R or right. */
  RIGHT("rh", "R", "right");

  private final String letter;

  /** The surest first, as lh.right_hand.mgh is of the left. */
  @SuppressWarnings("ImmutableEnumChecker") // The list is immutable.
  private final List<Pattern> marks;

  Hemisphere(String abbreviation, String letter, String word) {
    this.letter = letter;
    marks =
        Stream.of("(?i:" + abbreviation + ")", letter, "(?i:" + word + ")", "(?i:" + letter + ")")
            .map(mark -> "(?<!\\p{Alnum})(hemi[-_])?" + mark + "(?!\\p{Alnum})")
            .map(mark -> Pattern.compile("^" + mark + "[-_. ]?|[-_. ]?" + mark))
            .toList();
  }

  /** Returns the side that a name tells, as lh.pial, S1.L.white.gii and pial_left.gii do. */
  public static Optional<Hemisphere> in(String name) {
    int left = LEFT.surestMark(name);
    int right = RIGHT.surestMark(name);
    return left == right ? Optional.empty() : Optional.of(left < right ? LEFT : RIGHT);
  }

  /** Returns the side that the name of a file tells. */
  public static Optional<Hemisphere> in(InputFile file) {
    return in(String.valueOf(file.path().getFileName()));
  }

  private int surestMark(String name) {
    return (int) marks.stream().takeWhile(mark -> !mark.matcher(name).find()).count();
  }

  /** Returns a name without its mark of this side: "thickness" for "lh.thickness". */
  public String removeFrom(String name) {
    int mark = surestMark(name);
    return mark == marks.size() ? name : marks.get(mark).matcher(name).replaceAll("");
  }

  /** Returns the label of a vertex or a parcel on this side, such as "L_12". */
  public String label(String own) {
    return letter + "_" + own;
  }

  /** Returns "left" or "right". */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
