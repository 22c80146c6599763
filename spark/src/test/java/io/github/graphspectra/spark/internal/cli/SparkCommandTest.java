package io.github.graphspectra.spark.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.github.graphspectra.internal.comparison.MapSource;
import io.github.graphspectra.io.InputReader;
import io.github.graphspectra.io.MapReader;
import io.github.graphspectra.spark.Cells;
import io.github.graphspectra.spark.Fixture;
import io.github.graphspectra.spark.internal.transport.Parcel;
import io.github.graphspectra.testing.Slow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkCommandTest {
  private static final double ROUNDING = 1e-9;
  private static final Fixture DATA = new Fixture(320, 24);

  @TempDir static Path folder;
  private static Commands commands;
  private static SparkSession spark;

  @BeforeAll
  static void start() throws IOException {
    DATA.writeTo(folder);
    commands = new Commands(folder, "local[2]");
    spark = SparkSession.builder().config(SparkSettings.of(commands.master())).getOrCreate();
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  @Test
  void aLocalMasterListensOnTheLoopbackAddressWithoutAWebInterface() {
    assertThat(spark.sparkContext().uiWebUrl().isEmpty()).isTrue();
    assertThat(spark.sparkContext().env().rpcEnv().address().host()).isEqualTo("127.0.0.1");
    assertThat(spark.sparkContext().getConf().get("spark.driver.bindAddress"))
        .isEqualTo("127.0.0.1");
  }

  @Test
  void executorsReadCountsAsTheDriverWould() throws IOException {
    DATA.writeCounts(folder.resolve("counts.mtx"), "3 2 nan");

    commands.assertSame("--maps counts.mtx --missing drop-realizations --top 30", ROUNDING);
    commands.assertSame(
        "--maps counts.mtx#1:3 --with counts.mtx --normalize-counts --missing drop-nodes",
        ROUNDING);
  }

  @Test
  @Slow
  void executorsReadArraysInEitherOrder() throws IOException {
    for (boolean byColumns : List.of(false, true)) {
      DATA.writeArray(folder.resolve("maps.npy"), byColumns);
      String noData = String.valueOf((float) DATA.maps.get(4)[9]);

      commands.assertSame(
          "--maps maps.npy cells.csv#type --missing drop-nodes --no-data=" + noData, ROUNDING);
    }
  }

  @Test
  void executorsWriteAllPairsAsParquetInThePlaceOfAnEarlierTable() throws IOException {
    Path table = Files.createDirectories(folder.resolve("a_%20[b]")).resolve("pairs.parquet");
    Files.createFile(Files.createDirectory(table).resolve("part-9.parquet"));

    Commands.Result result =
        commands.onSpark("--maps maps.csv --report report.html --out a_%20[b]/pairs.parquet");

    assertThat(result.status()).as(result.err()).isZero();
    assertThat(table.getParent().toFile().list()).containsExactly("pairs.parquet");
    assertThat(table.resolve("_SUCCESS")).exists();
    Cells.of(spark.read().parquet(Files.move(table, folder.resolve("read")).toString()))
        .assertEquals(Cells.of(commands.alone("--maps maps.csv").out()), ROUNDING);
    assertThat(folder.resolve("report.html")).content().contains("276 pairs of maps", "local[2]");
  }

  @Test
  void aFolderWithOtherFilesIsNotReplaced() throws IOException {
    Path notes =
        Files.createFile(Files.createDirectory(folder.resolve("own.parquet")).resolve("notes.txt"));

    assertThat(Commands.refusal(commands.onSpark("--maps maps.csv --out own.parquet")))
        .contains("it is there already");
    assertThat(notes).exists();
  }

  @Test
  void aNegativeCountThatAnExecutorFindsGetsTheUsualMessage() throws IOException {
    DATA.writeCounts(folder.resolve("negative.mtx"), "3 24 -1");
    String options = "--maps negative.mtx --normalize-counts --out none.csv";

    assertThat(Commands.refusal(commands.onSpark(options)))
        .contains("row 3, column 24: a count cannot be negative")
        .isEqualTo(Commands.refusal(commands.alone(options)));
    assertThat(folder.resolve("none.csv")).doesNotExist();
  }

  @Test
  void aFileThatAnExecutorSeesOtherwiseIsRefused() throws IOException {
    Path file = Files.copy(folder.resolve("maps.csv"), folder.resolve("changing.csv"));
    MapSource source =
        MapReader.of(InputReader.create())
            .coordinates(folder.resolve("cells.csv#x,y"))
            .maps(file)
            .deferred()
            .read()
            .maps()
            .source()
            .orElseThrow();
    Parcel<MapSource> sent = new Parcel<>(source);
    assertThat(sent.open().read(new int[] {2}).values(0))
        .containsExactly(DATA.maps.get(2), within(1e-6));

    Files.writeString(file, Files.readString(file).replace('7', '8'));
    assertThatThrownBy(() -> sent.open().read(new int[] {2}))
        .hasMessageContaining("an executor finds other data");
    Files.delete(file);
    assertThatThrownBy(() -> sent.open().read(new int[] {2}))
        .hasMessageContaining("an executor finds no such file");
  }
}
