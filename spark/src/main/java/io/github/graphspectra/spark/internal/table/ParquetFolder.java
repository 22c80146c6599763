package io.github.graphspectra.spark.internal.table;

import io.github.graphspectra.InputException;
import io.github.graphspectra.spark.internal.transport.Jobs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileUtil;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;

/**
 * A table in Parquet, which appears whole or not at all. The executors write it into a hidden
 * folder beside its place, which takes its name once Spark has committed every part.
 */
public final class ParquetFolder {
  /** Lower than that of Spark's own hook, so that the executors have stopped writing. */
  private static final int AFTER_SPARK = 0;

  private static final Pattern OF_A_TABLE =
      Pattern.compile("\\.?(_SUCCESS|part-.*\\.parquet)(\\.crc)?");

  private final Path target;

  /** Names the folder. */
  public ParquetFolder(Path target) {
    this.target = target;
  }

  /** Refuses a place that cannot be written, or that holds anything but an earlier table. */
  public void requireWritable() {
    Path parent = Objects.requireNonNull(target.toAbsolutePath().getParent());
    if (!Files.isDirectory(parent) || !Files.isWritable(parent)) {
      throw refusal("there is no writable folder " + parent + "; create it, or choose another");
    }
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS) && !isTable()) {
      throw refusal("it is there already, and is no folder of Parquet parts; choose another name");
    }
  }

  private boolean isTable() {
    try (Stream<Path> files = Files.list(target)) {
      return !Files.isSymbolicLink(target)
          && files.allMatch(file -> OF_A_TABLE.matcher(file.getFileName().toString()).matches());
    } catch (IOException noFolder) {
      return false;
    }
  }

  /** Writes the table, in the place of any earlier one. */
  public void write(Jobs jobs, Dataset<Row> table) {
    Path draft =
        target.toAbsolutePath().resolveSibling(".graphspectra-" + UUID.randomUUID() + ".part");
    Runnable discard = () -> FileUtil.fullyDelete(draft.toFile());
    ShutdownHookManager.get().addShutdownHook(discard, AFTER_SPARK);
    try {
      Path mark = Files.createFile(Files.createDirectory(draft).resolve("mark"));
      Path written = draft.resolve("table");
      Dataset<Row> rows = whereSeen(mark, table);
      jobs.run(
          "Writing",
          () -> {
            rows.write().parquet(new org.apache.hadoop.fs.Path(written.toUri()).toString());
            return written;
          });
      if (isTable()) {
        Files.move(target, draft.resolve("earlier"), StandardCopyOption.ATOMIC_MOVE);
      }
      Files.move(written, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new InputException("Cannot write " + target + ": " + e.getMessage(), e);
    } finally {
      if (!ShutdownHookManager.get().isShutdownInProgress()) {
        discard.run();
        ShutdownHookManager.get().removeShutdownHook(discard);
      }
    }
  }

  /** An executor would else write to a disk of its own, and the table would lack its parts. */
  private Dataset<Row> whereSeen(Path mark, Dataset<Row> table) {
    String name = mark.toString();
    InputException unseen =
        refusal("an executor does not see its folder; name one that all machines share");
    MapPartitionsFunction<Row, Row> checked =
        rows -> {
          if (!Files.exists(Path.of(name))) {
            throw unseen;
          }
          return rows;
        };
    return table.mapPartitions(checked, Encoders.row(table.schema()));
  }

  private InputException refusal(String reason) {
    return new InputException("Cannot write " + target + ": " + reason);
  }
}
