package io.github.graphspectra.internal.engine;

import io.github.graphspectra.internal.nodes.Components;
import io.github.graphspectra.internal.nodes.WeakTies;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * How much of an operator's spectrum each of its scales holds, and which hold enough for a test.
 * Modes that sit on {@linkplain WeakTies nearly detached nodes} count towards no test.
 */
public final class ScaleCounts {
  /** The most scales that are counted unasked. */
  public static final int MOST_BY_DEFAULT = 9;

  /** Below this scale probes are costly, and Weyl's law continues counts that are still large. */
  private static final int LAST_PROBED = 6;

  private static final int LARGE_COUNT = 500;

  /** With fewer eigenvalues beyond a scale, the next cannot be tested. */
  private static final int FEWEST_BELOW = 6;

  /** The modes of loose nodes hardly overlap, so few probes count them well. */
  private static final int PROBES_OF_LOOSE_NODES = 8;

  /** Σg² and Σg⁴ of a scale, and the first for {@linkplain Scales#beyond all that is coarser}. */
  private record Sums(double squares, double fourthPowers, double coarser) {
    static Sums of(Scales scales, int scale, ToDoubleFunction<ScaleKernel> trace) {
      return new Sums(
          trace.applyAsDouble(scales.kernel(scale).raised(2)),
          trace.applyAsDouble(scales.kernel(scale).raised(4)),
          trace.applyAsDouble(new Scales(scales.highest(), scale + 1).beyond().raised(2)));
    }

    Sums minus(Sums other) {
      return new Sums(
          squares - other.squares, fourthPowers - other.fourthPowers, coarser - other.coarser);
    }

    Sums times(double factor) {
      return new Sums(factor * squares, factor * fourthPowers, factor * coarser);
    }

    double degreesOfFreedom() {
      return squares >= 1 && fourthPowers > 0 ? Math.max(1, squares * squares / fourthPowers) : 0;
    }
  }

  /**
   * Sums the kernels of some scales over the eigenvalues, as far as their modes lie on some nodes.
   */
  @FunctionalInterface
  interface Trace {
    ToDoubleFunction<ScaleKernel> of(Scales scales);
  }

  /** Gives the trace by so many probes. */
  @FunctionalInterface
  interface Probing {
    Trace over(IntPredicate nodes, int probes);

    static Probing by(Engine engine, long seed) {
      return (nodes, probes) -> scales -> engine.density(scales.bank(), nodes, probes, seed)::sum;
    }
  }

  private final Scales scales;
  private final List<Sums> all;
  private final List<Sums> attached;

  private ScaleCounts(double highest, List<Sums> all, List<Sums> attached) {
    scales = new Scales(highest, all.size());
    this.all = all;
    this.attached = attached;
  }

  /**
   * Counts so many scales or, by default, down to the last that can be tested. It is exact where
   * that is quick, and takes seeded probes elsewhere.
   */
  public static ScaleCounts of(
      Engine engine, Shift shift, OptionalInt asked, int probes, long seed) {
    return of(engine, shift, asked, probes, Probing.by(engine, seed));
  }

  static ScaleCounts of(
      Engine engine, Shift shift, OptionalInt asked, int probes, Probing probing) {
    ScaleCounts counts = counted(engine, shift, asked, probes, probing);
    return asked.isPresent() ? counts : counts.toLast(counts::isTested);
  }

  /**
   * Returns a spectrum's default octave bands. A band averages all its modes, so those of loose
   * nodes may fill one more. They add no others, as each octave doubles the filters' degree.
   */
  public static Scales bands(Engine engine, Shift shift, int probes, long seed) {
    Probing probing = Probing.by(engine, seed);
    ScaleCounts counts = counted(engine, shift, OptionalInt.empty(), probes, probing);
    int count = counts.scales.count();
    if (count < MOST_BY_DEFAULT && !counts.attached.equals(counts.all)) {
      counts = counted(engine, shift, OptionalInt.of(count + 1), probes, probing);
    }
    List<Sums> sums = counts.all;
    return counts.toLast(k -> sums.get(k).degreesOfFreedom() >= Scales.FEWEST_DEGREES_OF_FREEDOM)
        .scales;
  }

  private static ScaleCounts counted(
      Engine engine, Shift shift, OptionalInt asked, int probes, Probing probing) {
    int wanted = Scales.of(engine, asked.orElse(MOST_BY_DEFAULT)).count();
    int zeros = shift.startsAtZero() ? Components.count(shift.real(), false) : 0;
    BitSet loose = new WeakTies(shift.real(), shift.imaginary()).looseNodes();
    Trace ofAll =
        engine
            .exactTrace()
            .<Trace>map(exact -> scales -> exact)
            .orElseGet(() -> probing.over(node -> true, probes));
    Trace ofLoose = probing.over(loose::get, PROBES_OF_LOOSE_NODES);
    int first = Math.min(asked.orElse(Scales.likelyCount(shift.size() / 8)), LAST_PROBED);
    for (int count = first; ; count++) {
      ScaleCounts counts = traced(Scales.of(engine, count), ofAll, ofLoose, loose);
      Sums last = counts.attached.get(count - 1);
      if (count >= LAST_PROBED && last.squares > LARGE_COUNT && engine.exactTrace().isEmpty()) {
        counts = counts.continued(wanted);
      }
      if (counts.all.size() == wanted || (asked.isEmpty() && last.coarser - zeros < FEWEST_BELOW)) {
        return counts;
      }
    }
  }

  private static ScaleCounts traced(Scales scales, Trace ofAll, Trace ofLoose, BitSet loose) {
    List<Sums> all = sums(scales, ofAll.of(scales));
    // Loose nodes hold at most one mode each.
    boolean matter = loose.cardinality() > all.get(scales.count() - 1).squares / 10;
    if (loose.isEmpty() || !matter) {
      return new ScaleCounts(scales.highest(), all, all);
    }
    List<Sums> detached = sums(scales, ofLoose.of(scales));
    return new ScaleCounts(
        scales.highest(),
        all,
        IntStream.range(0, all.size()).mapToObj(k -> all.get(k).minus(detached.get(k))).toList());
  }

  private static List<Sums> sums(Scales scales, ToDoubleFunction<ScaleKernel> trace) {
    return IntStream.range(0, scales.count()).mapToObj(k -> Sums.of(scales, k, trace)).toList();
  }

  private ScaleCounts continued(int count) {
    return new ScaleCounts(scales.highest(), continued(all, count), continued(attached, count));
  }

  private static List<Sums> continued(List<Sums> known, int count) {
    int last = known.size() - 1;
    double ratio = Math.min(0.5, known.get(last).squares / known.get(last - 1).squares);
    List<Sums> more = new ArrayList<>(known);
    while (more.size() < count) {
      more.add(more.get(more.size() - 1).times(ratio));
    }
    return more;
  }

  private ScaleCounts toLast(IntPredicate kept) {
    int count = IntStream.range(0, all.size()).filter(kept).max().orElse(0) + 1;
    return new ScaleCounts(scales.highest(), all.subList(0, count), attached.subList(0, count));
  }

  /** Returns the scales that were counted. */
  public Scales scales() {
    return scales;
  }

  /** Returns Σg² at a scale. */
  public double squares(int scale) {
    return all.get(scale).squares;
  }

  /** Returns that sum for {@linkplain Scales#beyond all that is coarser} than the last scale. */
  public double beyond() {
    return all.get(all.size() - 1).coarser;
  }

  /** Returns (Σg²)²/Σg⁴, or 0 where a scale holds less than one eigenvalue. */
  public double degreesOfFreedom(int scale) {
    return all.get(scale).degreesOfFreedom();
  }

  /** Returns whether a scale holds enough eigenvalues for a test. */
  public boolean isTested(int scale) {
    return Math.min(degreesOfFreedom(scale), attached.get(scale).degreesOfFreedom())
        >= Scales.FEWEST_DEGREES_OF_FREEDOM;
  }
}
