package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.spi.NodeSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The means of some maps within parcels. Missing values are passed over. */
public final class ParcelMeans implements RecordValues {
  private final Labels parcels;
  private final List<Heading> headings;
  private final double[][] means;
  private boolean hidesNoData;

  private ParcelMeans(Readings values, int[] parcelOfNode, NodeSet parcels) {
    this.parcels = parcels.labels().orElseThrow();
    headings = values.headings();
    int[] parcelOfRecord = new int[values.recordCount()];
    int[] sizes = new int[parcels.size()];
    Arrays.fill(parcelOfRecord, -1);
    for (int node = 0; node < parcelOfNode.length; node++) {
      if (parcelOfNode[node] >= 0 && values.has(node)) {
        parcelOfRecord[values.record(node)] = parcelOfNode[node];
        sizes[parcelOfNode[node]]++;
      }
    }
    means = new double[headings.size()][];
    Arrays.setAll(means, map -> average(values, map, parcelOfRecord, sizes.clone()));
  }

  /**
   * Returns the means as a table of the parcels that the file has nodes of, matched to an index.
   *
   * @param parcelOfNode -1 for a node in none
   */
  public static Readings of(Readings values, int[] parcelOfNode, NodeSet parcels, NodeIndex index) {
    BitSet covered = new BitSet();
    IntStream.range(0, parcelOfNode.length)
        .filter(node -> parcelOfNode[node] >= 0 && values.has(node))
        .forEach(node -> covered.set(parcelOfNode[node]));
    if (covered.isEmpty()) {
      throw values
          .source()
          .error(
              "it names none of the atlas's parcels, such as %s, and none of their nodes"
                  .formatted(Wording.list(parcels.labels().orElseThrow())),
              Remedy.of("give the atlas that it was made with", Setting.PARCELS));
    }
    index.useLabels(values.source());
    boolean byOrder = index.set().labels().isEmpty() && index.known().size() == parcels.size();
    Matching all =
        MapTables.match(
            parcels, byOrder ? Unlabelled.ROWS : Unlabelled.EITHER, index, values.source());
    Provenance own = values.provenance();
    return new Readings(
        values.source(),
        new Provenance(
            own.form() + "; averaged within parcels",
            own.quantity(),
            own.offered(),
            own.mayBeCounts(),
            Optional.empty()),
        IntStream.range(0, values.headings().size())
            .mapToObj(map -> values.headings().get(map).inSlot(map))
            .toList(),
        new ParcelMeans(values, parcelOfNode, parcels),
        new Matching(
            all.records().map(parcel -> parcel >= 0 && covered.get(parcel) ? parcel : -1).toArray(),
            true));
  }

  private double[] average(Readings values, int map, int[] parcelOfRecord, int[] counts) {
    Workers.stopIfInterrupted();
    double[] sums = new double[counts.length];
    int[] support = values.support(map).orElse(null);
    for (int entry = 0;
        entry < (support == null ? parcelOfRecord.length : support.length);
        entry++) {
      int record = support == null ? entry : support[entry];
      int parcel = record < parcelOfRecord.length ? parcelOfRecord[record] : -1;
      double value = parcel < 0 ? 0 : values.ofRecord(record, map, entry);
      if (Double.isNaN(value)) {
        counts[parcel]--;
        hidesNoData |= values.isNoDataAt(record, map);
      } else if (parcel >= 0) {
        sums[parcel] += value;
      }
    }
    Arrays.setAll(sums, parcel -> sums[parcel] / counts[parcel]);
    return sums;
  }

  @Override
  public double get(int parcel, int slot) {
    return means[slot][parcel];
  }

  @Override
  public boolean hidesNoData() {
    return hidesNoData;
  }

  @Override
  public String place(int parcel, int slot) {
    return "all of parcel %s in map %s"
        .formatted(
            Wording.shorten(parcels.get(parcel)),
            Wording.shorten(headings.get(slot).nameOrNumber()));
  }
}
