package io.github.graphspectra.internal.chebyshev;

import io.github.graphspectra.internal.job.Workers;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * A matrix's rows, cut into runs of equal work. They do not depend on the number of threads, and
 * sums are added up chunk by chunk, so neither does any result.
 */
final class Chunks {
  private static final int CHUNKS_WORTH_A_THREAD = 16;

  /** The first row of each chunk, and then the number of rows. */
  final int[] starts;

  private final int[] lastTouched;

  /** Counts entries, not rows, so that a hub does not unbalance the threads. */
  Chunks(int[] rowStarts, int entriesOfEach) {
    int size = rowStarts.length - 1;
    IntStream.Builder cuts = IntStream.builder().add(0);
    int start = 0;
    for (int row = 1; row < size; row++) {
      if (rowStarts[row] - rowStarts[start] + row - start >= entriesOfEach) {
        cuts.add(row);
        start = row;
      }
    }
    starts = cuts.add(size).build().toArray();
    lastTouched = new int[count()];
  }

  int count() {
    return starts.length - 1;
  }

  /** Returns the last chunk in which a chunk's rows have an entry, or that chunk itself. */
  int lastTouched(int chunk) {
    return lastTouched[chunk];
  }

  /** Returns the furthest that any chunk reaches ahead, in chunks. */
  int longestReach() {
    return IntStream.range(0, count()).map(chunk -> lastTouched[chunk] - chunk).max().orElse(0);
  }

  /** Finds what each chunk touches, once the matrix is packed. */
  void measureReach(int[] rowStarts, int[] columns) {
    for (int chunk = 0; chunk < count(); chunk++) {
      int highest = starts[chunk];
      int end = rowStarts[starts[chunk + 1]];
      for (int entry = rowStarts[starts[chunk]]; entry < end; entry++) {
        highest = Math.max(highest, columns[entry]);
      }
      int found = Arrays.binarySearch(starts, highest);
      lastTouched[chunk] = found >= 0 ? found : -found - 2;
    }
  }

  /**
   * Runs a task on every chunk. Each thread takes one stretch, which tends to stay in its cache.
   */
  void forEach(int threads, IntConsumer task) {
    int stretches = Math.min(threads, 1 + count() / CHUNKS_WORTH_A_THREAD);
    Workers.forEach(
        threads,
        stretches,
        stretch -> {
          for (int c = count() * stretch / stretches;
              c < count() * (stretch + 1) / stretches;
              c++) {
            task.accept(c);
          }
        });
  }
}
