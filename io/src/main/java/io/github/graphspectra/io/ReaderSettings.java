package io.github.graphspectra.io;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Hint;
import io.github.graphspectra.io.internal.source.Hints;
import io.github.graphspectra.signal.TimeStep;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The options of an {@link InputReader}. Immutable, but for what its files have used so far. */
final class ReaderSettings {
  static final Hint<GraphLayout> GRAPH_LAYOUT =
      new Hint<>(
          Setting.GRAPH_LAYOUT,
          "the graph's layout",
          GraphLayout.class,
          "a graph's file that can be laid out so");
  static final Hint<SignalLayout> LAYOUT =
      new Hint<>(
          Setting.LAYOUT,
          "the layout",
          SignalLayout.class,
          "a file of values that can be laid out so");
  static final Hint<MissingPolicy> MISSING =
      new Hint<>(
          Setting.MISSING, "the policy for missing values", MissingPolicy.class, "files of values");
  static final Hint<ExtraNodes> EXTRA_NODES =
      new Hint<>(
          Setting.EXTRA_NODES, "the policy for extra nodes", ExtraNodes.class, "files of values");

  static final Hint<RealizationOrder> ORDER =
      new Hint<>(Setting.LAYOUT, "the order of realizations", RealizationOrder.class, "signals");
  static final Hint<TimeStep> INTERVAL =
      new Hint<>(Setting.INTERVAL, "the interval", TimeStep.class, "signals");

  static final Hint<Boolean> GEOGRAPHIC =
      new Hint<>(
          Setting.GEOGRAPHIC,
          "longitude and latitude",
          Boolean.class,
          "coordinates beside a graph or maps");

  static final Hint<String> UNIT =
      new Hint<>(Setting.UNIT, "the unit", String.class, "coordinates");

  /** The options that concern a graph's file. */
  static final Set<Hint<?>> OF_GRAPH =
      Set.of(GRAPH_LAYOUT, Hint.EDGE_COLUMNS, Hint.WEIGHT_COLUMN, Hint.DISTANCES);

  /** The options that concern signals and maps. */
  static final Set<Hint<?>> OF_VALUES = Set.of(LAYOUT, Hint.LABEL_COLUMN, Hint.NORMALIZE_COUNTS);

  /** These are set whether the user asked or not, and their callers see to them. */
  private static final Set<Hint<?>> DEFAULTS = Set.of(MISSING, ORDER, Hint.AXES, Hint.DEFERRED);

  private final Map<Hint<?>, Object> given;
  private final Optional<FileBatch> batch;

  /**
   * Files that are read by several calls: all of them, those still unread, and the options used.
   */
  private record FileBatch(List<Path> files, Set<Path> unread, Set<Hint<?>> used) {}

  ReaderSettings() {
    this(Map.of(), Optional.empty());
  }

  private ReaderSettings(Map<Hint<?>, Object> given, Optional<FileBatch> batch) {
    this.given = given;
    this.batch = batch;
  }

  /** Returns these settings with an option given or, if the value is null, not given. */
  <T> ReaderSettings with(Hint<T> hint, @Nullable T value) {
    Map<Hint<?>, Object> changed = new LinkedHashMap<>(given);
    changed.compute(hint, (same, earlier) -> value);
    return new ReaderSettings(changed, batch);
  }

  ReaderSettings across(Collection<Path> files) {
    Set<Path> unread = ConcurrentHashMap.newKeySet();
    unread.addAll(files);
    return new ReaderSettings(
        given,
        Optional.of(new FileBatch(List.copyOf(files), unread, ConcurrentHashMap.newKeySet())));
  }

  /**
   * Runs one call that reads these files, and refuses an option of concern that none of them used.
   */
  <T> T read(List<Path> files, Predicate<Hint<?>> ofConcern, Function<Hints, T> reading) {
    Hints hints = new Hints(given, batch.map(FileBatch::used).orElseGet(HashSet::new));
    T result;
    try {
      result = reading.apply(hints);
    } catch (OutOfMemoryError e) {
      throw new InputException(
          Notice.of(
              Wording.list(files.stream().map(Path::toString).toList())
                  + ": the data do not fit in memory",
              Remedies.LARGER_HEAP),
          e);
    }
    if (batch.isEmpty()) {
      hints.refuseUnused(ofConcern, files);
    } else {
      files.forEach(batch.get().unread()::remove);
      hints.refuseUnused(
          hint -> batch.get().unread().isEmpty() && !DEFAULTS.contains(hint), batch.get().files());
    }
    return result;
  }
}
