package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.io.spi.Hemisphere;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The many ways in which tools write the name of one parcel of the brain. */
public final class ParcelNames {
  private static final Pattern AFFIXES =
      Pattern.compile(
          "^ctx[-_]|_roi$|(_roi)?_(thickness(std)?|area|volume|(mean|gaus)curv|foldind|curvind|thickavg|surfavg)$");

  /** What atlases call the nodes that lie in no parcel. */
  private static final Pattern BACKGROUND =
      Pattern.compile(
          "(?i)0|-1|\\?+|(ctx[-_]?)?(unknown|unassigned|unlabell?ed|corpus_?callosum)|background(\\+.*)?|(.*_)?medial[-_ .]?wall");

  /** FreeSurfer's tables end with these measures of the whole brain. */
  private static final Pattern WHOLE_BRAIN =
      Pattern.compile("eTIV|BrainSegVolNotVent|[lr]h_(MeanThickness|WhiteSurfArea)_\\w+");

  private ParcelNames() {}

  /**
   * Returns what L_cuneus, lh_cuneus_thickness and ctx-lh-cuneus have in common.
   *
   * @param otherwise the side of a name that tells none. Without a side there is no key
   */
  static Optional<String> key(String name, Optional<Hemisphere> otherwise) {
    return Hemisphere.in(name)
        .or(() -> otherwise)
        .map(
            side -> {
              String bare = withoutSide(name, side).toLowerCase(Locale.ROOT).replace("&", "and");
              return side.label(AFFIXES.matcher(bare).replaceAll("").replaceAll("[-_. ]", ""));
            });
  }

  /** A name may tell its side twice, as L_7Networks_LH_Vis_1 does. */
  private static String withoutSide(String name, Hemisphere side) {
    String shorter = side.removeFrom(name);
    return shorter.equals(name) ? name : withoutSide(shorter, side);
  }

  /** Returns whether an atlas means by this name that a node is in no parcel. */
  public static boolean isBackground(String name) {
    String bare = Hemisphere.in(name).map(side -> withoutSide(name, side)).orElse(name);
    return BACKGROUND.matcher(bare).matches();
  }

  static boolean isOfWholeBrain(String name) {
    return WHOLE_BRAIN.matcher(name).matches();
  }
}
