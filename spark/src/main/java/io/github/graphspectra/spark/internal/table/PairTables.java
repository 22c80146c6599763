package io.github.graphspectra.spark.internal.table;

import io.github.graphspectra.comparison.ComparisonResult;
import io.github.graphspectra.comparison.Relation;
import io.github.graphspectra.comparison.Samples;
import io.github.graphspectra.internal.comparison.Ranked;
import io.github.graphspectra.internal.comparison.RankedPair;
import io.github.graphspectra.output.internal.ComparisonRows;
import io.github.graphspectra.output.internal.RowWriter;
import io.github.graphspectra.spark.internal.transport.Jobs;
import io.github.graphspectra.spark.internal.transport.Shared;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The tables of a finished comparison, whose rows the executors make. */
@SuppressWarnings("serial") // Spark serializes lambdas, which here call code that is not public.
public final class PairTables {
  private static final Set<String> OF_TEXT = Set.of("x", "y", "sample", "subject", "group");
  private static final Set<String> OF_COUNTS = Set.of("best_scale", "scale", "samples");

  /** A part's rows are made for so many pairs at a time. */
  private static final int BATCH = 1024;

  private record RowMaker(Function<RankedPair, Relation> relations, Optional<Samples> samples) {
    Iterator<Row> rows(ComparisonRows table, List<RankedPair> pairs) throws IOException {
      RowList rows = new RowList();
      table.write(pairs.stream().map(relations).toList(), samples, rows);
      return rows.rows.iterator();
    }
  }

  private final JavaRDD<Ranked> parts;
  private final Optional<Samples> samples;
  private final Shared<RowMaker> maker;

  /** Takes the parts that a result was merged from. */
  public PairTables(Jobs jobs, JavaRDD<Ranked> parts, ComparisonResult result) {
    this.parts = parts;
    samples = result.samples();
    maker = jobs.share(new RowMaker(result.relations(), samples));
  }

  /** Returns a table with the columns that it has in CSV, and null for an empty cell. */
  public Dataset<Row> of(ComparisonRows table, SparkSession session) {
    StructType schema = new StructType();
    for (String name : table.names(samples)) {
      schema = schema.add(name, typeOf(name));
    }
    Shared<RowMaker> rows = maker;
    return session.createDataFrame(
        parts
            .flatMap(part -> batches(part.pairs()))
            .flatMap(batch -> rows.get().rows(table, batch)),
        schema);
  }

  private static DataType typeOf(String column) {
    if (OF_TEXT.contains(column)) {
      return DataTypes.StringType;
    }
    return OF_COUNTS.contains(column) ? DataTypes.IntegerType : DataTypes.DoubleType;
  }

  private static Iterator<List<RankedPair>> batches(List<RankedPair> pairs) {
    return IntStream.iterate(0, from -> from < pairs.size(), from -> from + BATCH)
        .mapToObj(from -> pairs.subList(from, Math.min(pairs.size(), from + BATCH)))
        .iterator();
  }

  private static final class RowList implements RowWriter {
    private final List<Row> rows = new ArrayList<>();
    private final List<@Nullable Object> cells = new ArrayList<>();

    @Override
    public RowWriter text(String text) {
      cells.add(text.isEmpty() ? null : text);
      return this;
    }

    @Override
    public RowWriter number(double value) {
      cells.add(Double.isFinite(value) ? value : null);
      return this;
    }

    @Override
    public RowWriter count(int value) {
      cells.add(value);
      return this;
    }

    @Override
    public void endRow() {
      rows.add(RowFactory.create(cells.toArray()));
      cells.clear();
    }

    @Override
    public void finish() {}
  }
}
