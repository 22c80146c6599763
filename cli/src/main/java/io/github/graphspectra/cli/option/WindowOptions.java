package io.github.graphspectra.cli.option;

import static java.util.Objects.requireNonNullElse;

import io.github.graphspectra.InputException;
import io.github.graphspectra.cli.terminal.Terminal;
import io.github.graphspectra.cli.terminal.UsageException;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.InputReader;
import io.github.graphspectra.io.NodeTable;
import io.github.graphspectra.window.Windows;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The bank of windows for the windowed periodogram. */
final class WindowOptions {
  private static final int RANDOM_WINDOWS = 100;
  private static final int MOST_WINDOWS = 100_000;

  private enum WindowKind {
    RANDOM,
    LOCAL
  }

  @Option(
      names = "--windows",
      paramLabel = "M",
      converter = Values.Count.class,
      order = Order.METHOD,
      description =
          "windowed: the number of windows, at most "
              + MOST_WINDOWS
              + ". Default: 100 random, or sqrt(N) local.")
  private @Nullable Integer count;

  @Option(
      names = "--window-design",
      paramLabel = "NAME",
      order = Order.METHOD,
      description = "windowed: random (default), or local, on connected parts of the graph.")
  private WindowKind design = WindowKind.RANDOM;

  @Option(
      names = "--window-file",
      paramLabel = "FILE",
      order = Order.METHOD,
      description = "windowed: your own windows: a node's label, then a column for each.")
  private @Nullable Path file;

  @Option(
      names = "--communities",
      paramLabel = "FILE",
      order = Order.METHOD,
      description = "windowed: a window on each community: a node's label, then its community.")
  private @Nullable Path communities;

  void check(Given given, boolean wanted) {
    if (!wanted) {
      given.refuse(
          "applies only with --method windowed",
          "--windows",
          "--window-design",
          "--window-file",
          "--communities");
    } else if (file != null) {
      given.refuse(
          "cannot go with --window-file, which fixes the windows",
          "--windows",
          "--window-design",
          "--communities");
    } else if (communities != null) {
      given.refuse("cannot go with --communities, which have a window each", "--windows");
      if (design == WindowKind.RANDOM) {
        given.refuse("random cannot go with --communities, which are local", "--window-design");
      }
    } else if (count != null && count > MOST_WINDOWS) {
      throw new UsageException("--windows may be at most " + MOST_WINDOWS + ", not " + count);
    }
  }

  Windows bank(Graph graph, InputReader reader, CommonOptions common) {
    if (file != null) {
      return fromFile(file, reader.readTable(file, graph), common.terminal());
    }
    if (communities != null) {
      return fromFile(communities, reader.readCommunities(communities, graph), common.terminal());
    }
    return design == WindowKind.LOCAL
        ? Windows.local(graph, requireNonNullElse(count, (int) Math.sqrt(graph.nodeCount())))
        : Windows.random(graph, requireNonNullElse(count, RANDOM_WINDOWS), common.seed());
  }

  private static Windows fromFile(Path source, NodeTable table, Terminal terminal) {
    terminal.warn(table.warnings());
    try {
      return Windows.of(table.toRows());
    } catch (InputException e) {
      throw new InputException(e.notice().after(source + ": "), e);
    }
  }

  String describe(Windows bank) {
    Path source = file == null ? communities : file;
    return source == null
        ? Wording.count(bank.count(), Values.word(design) + " window")
        : Wording.count(bank.count(), "window") + " from " + source;
  }
}
