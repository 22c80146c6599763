package io.github.graphspectra.spark.internal.table;

import io.github.graphspectra.internal.comparison.MapSet;
import io.github.graphspectra.internal.comparison.MapSource;
import io.github.graphspectra.spark.internal.run.MapFeed;
import io.github.graphspectra.spark.internal.transport.Jobs;
import io.github.graphspectra.spark.internal.transport.Shared;
import io.github.graphspectra.spark.internal.transport.StoredMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;

/** Has each of a few tasks read a share of the maps from their files. */
public record FileFeed(MapSource files) implements MapFeed {
  /** A value with its node, as it is read into a growing array, kept, and copied. */
  private static final int BYTES_OF_AN_ENTRY = 3 * (Double.BYTES + Integer.BYTES);

  @Override
  public JavaRDD<StoredMap> read(Jobs jobs, int[] maps, int offset, double budget) {
    Shared<MapSource> source = jobs.share(files);
    List<int[]> shares = shares(maps, budget);
    return jobs.context()
        .parallelize(shares, shares.size())
        .flatMap(
            share -> {
              MapSet read = source.copy().read(share);
              return IntStream.range(0, share.length)
                  .mapToObj(place -> new StoredMap(offset + share[place], read.values(place)))
                  .iterator();
            });
  }

  /** Most files are passed over whole for any of their maps, so the shares are as few as fit. */
  private List<int[]> shares(int[] maps, double budget) {
    double all = (double) BYTES_OF_AN_ENTRY * Arrays.stream(maps).mapToLong(files::entries).sum();
    double even = all / Math.ceil(all / budget);
    List<int[]> shares = new ArrayList<>();
    double bytes = 0;
    for (int from = 0, to = 1; to <= maps.length; to++) {
      bytes += (double) BYTES_OF_AN_ENTRY * files.entries(maps[to - 1]);
      if (bytes >= even || to == maps.length) {
        shares.add(Arrays.copyOfRange(maps, from, to));
        from = to;
        bytes = 0;
      }
    }
    return shares;
  }
}
