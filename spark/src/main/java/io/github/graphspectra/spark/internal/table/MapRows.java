package io.github.graphspectra.spark.internal.table;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.size;

import io.github.graphspectra.InputException;
import io.github.graphspectra.comparison.Maps;
import io.github.graphspectra.internal.comparison.MapSet;
import io.github.graphspectra.internal.comparison.MapSource;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.spark.internal.run.MapFeed;
import io.github.graphspectra.spark.internal.transport.Jobs;
import io.github.graphspectra.spark.internal.transport.StoredMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.jspecify.annotations.Nullable;

/** Maps as the rows of a dataset: a name, the values, and for a sparse map their nodes. */
@SuppressWarnings("serial") // Spark serializes lambdas, which here call code that is not public.
public final class MapRows implements MapFeed, MapSource {
  private static final String STAGE = "Reading maps";
  private static final int ENTRIES_AT_HAND = 4_000_000;

  private final Jobs jobs;
  private final Dataset<Row> rows;
  private final int nodeCount;
  private final List<Row> heads;
  private final List<String> names;
  private final Map<Integer, StoredMap> atHand = new HashMap<>();

  /** Fetches the names, and refuses columns of other kinds. */
  public MapRows(Jobs jobs, Dataset<Row> maps, int nodeCount) {
    this.jobs = jobs;
    this.nodeCount = nodeCount;
    boolean isSparse = List.of(maps.columns()).contains("nodes");
    require(maps, "name", "text", type -> type.equals(DataTypes.StringType));
    require(maps, "values", "arrays of numbers", MapRows::isArrayOfNumbers);
    if (isSparse) {
      require(maps, "nodes", "arrays of whole numbers", MapRows::isArrayOfIndices);
    }
    Column nodes = isSparse ? col("nodes") : lit(null);
    rows =
        maps.select(col("name"), col("values").cast("array<double>"), nodes.cast("array<bigint>"));
    heads = jobs.run(STAGE, () -> rows.select(col("name"), size(col("values"))).collectAsList());
    Maps.Builder distinct = Maps.builder(0);
    for (Row head : heads) {
      if (head.isNullAt(0)) {
        throw new InputException("A map has no name; give each row one");
      }
      distinct.add(head.getString(0), new double[0]);
    }
    names = distinct.build().names();
  }

  private static boolean isArrayOfNumbers(DataType type) {
    return type instanceof ArrayType array && array.elementType() instanceof NumericType;
  }

  private static boolean isArrayOfIndices(DataType type) {
    return type instanceof ArrayType array
        && List.of(DataTypes.IntegerType, DataTypes.LongType).contains(array.elementType());
  }

  private static void require(
      Dataset<Row> maps, String column, String kind, Predicate<DataType> fits) {
    if (Stream.of(maps.schema().fields())
        .noneMatch(field -> field.name().equals(column) && fits.test(field.dataType()))) {
      throw new InputException(
          "The maps need a column %s of %s, but have %s; select or cast one"
              .formatted(Wording.quote(column), kind, maps.schema().simpleString()));
    }
  }

  @Override
  public List<String> names() {
    return names;
  }

  @Override
  public int nodeCount() {
    return nodeCount;
  }

  @Override
  public int entries(int map) {
    return heads.get(map).isNullAt(1) ? 0 : heads.get(map).getInt(1);
  }

  /** The driver asks for few maps: those that it draws, and those that both sets may hold. */
  @Override
  public synchronized MapSet read(int[] maps) {
    if (!Arrays.stream(maps).allMatch(atHand::containsKey)) {
      int[] wanted = atHand.containsKey(maps[0] - 1) ? withThoseAfter(maps) : maps;
      atHand.clear();
      jobs.collect(STAGE, read(jobs, wanted, 0, 0)).forEach(map -> atHand.put(map.id(), map));
    }
    List<StoredMap> read =
        Arrays.stream(maps).mapToObj(map -> Objects.requireNonNull(atHand.get(map))).toList();
    return new MapSet(
        Arrays.stream(maps).mapToObj(names::get).toList(), place -> read.get(place).values());
  }

  /** Maps that are asked for in turn would else take a job each. */
  private int[] withThoseAfter(int[] maps) {
    int next = maps[maps.length - 1] + 1;
    int end = next;
    for (long entries = 0; end < names.size() && entries < ENTRIES_AT_HAND; end++) {
      entries += entries(end);
    }
    return IntStream.concat(Arrays.stream(maps), IntStream.range(next, end)).toArray();
  }

  @Override
  public JavaRDD<StoredMap> read(Jobs jobs, int[] maps, int offset, double budget) {
    Map<String, Integer> ids = new HashMap<>();
    Arrays.stream(maps).forEach(map -> ids.put(names.get(map), offset + map));
    int size = nodeCount;
    Dataset<Row> wanted =
        maps.length == names.size() ? rows : rows.where(col("name").isInCollection(ids.keySet()));
    return wanted
        .javaRDD()
        .map(
            row ->
                new StoredMap(
                    Objects.requireNonNull(ids.get(row.getString(0))), values(row, size)));
  }

  /** The builder refuses what one machine would, and takes a null for a missing value. */
  private static double[] values(Row row, int nodeCount) {
    String name = row.getString(0);
    List<@Nullable Double> listed = row.isNullAt(1) ? List.of() : row.getList(1);
    double[] values =
        listed.stream().mapToDouble(value -> value == null ? Double.NaN : value).toArray();
    Maps.Builder map = Maps.builder(nodeCount);
    if (row.isNullAt(2)) {
      map.add(name, values);
    } else {
      List<@Nullable Long> nodes = row.getList(2);
      map.addSparse(
          name,
          nodes.stream()
              .mapToInt(
                  node -> node == null || node < 0 || node >= nodeCount ? -1 : node.intValue())
              .toArray(),
          values);
    }
    return map.build().values(0);
  }
}
