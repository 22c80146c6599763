package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.io.internal.source.Hint;
import io.github.graphspectra.io.spi.MapTable;
import java.io.IOException;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A number that stands for a missing value, such as -9999. */
record NoData(double value) {
  /** Returns the one that the user gave. It never applies to positions or names. */
  static Optional<NoData> of(Request request) {
    return request.purpose() == Purpose.POSITIONS || request.purpose() == Purpose.CATEGORIES
        ? Optional.empty()
        : request.source().use(Hint.NO_DATA).map(NoData::new);
  }

  /** A file in single precision holds the float that is nearest to the typed decimal. */
  boolean matches(double stored) {
    return stored == value || (stored != 0 && stored == (double) (float) value);
  }

  /** Returns each node's total over the other values of all maps. */
  double[] totals(MapTable table) throws IOException {
    double[] totals = new double[table.nodes().size()];
    table.read(
        IntStream.range(0, table.names().size()).toArray(),
        (row, map, count) -> totals[row] += Double.isNaN(count) || matches(count) ? 0 : count);
    return totals;
  }

  /** Returns these values with NaN for this number, in the slots that it applies to. */
  RecordValues mask(RecordValues cells, IntPredicate applies) {
    return new RecordValues() {
      @Override
      public double get(int record, int slot) {
        double stored = cells.get(record, slot);
        return matches(stored) && applies.test(slot) ? Double.NaN : stored;
      }

      @Override
      public boolean isNoData(int record, int slot) {
        return matches(cells.get(record, slot)) && applies.test(slot);
      }

      @Override
      public Optional<DeferredMaps> deferred() {
        return cells.deferred();
      }

      @Override
      public String place(int record, int slot) {
        return cells.place(record, slot);
      }

      @Override
      public Optional<int[]> support(int slot) {
        return matches(0) && applies.test(slot) ? Optional.empty() : cells.support(slot);
      }
    };
  }
}
