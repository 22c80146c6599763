package io.github.graphspectra.cli.exchange;

import java.io.File;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The temporary folder of a call. Its caller removes it, unless a signal ends the caller first. A
 * library must leave a program's signals alone, and cannot catch them all, so Java watches instead.
 */
final class Workplace {
  private static final long MILLISECONDS_BETWEEN_LOOKS = 100;
  private static final int STOPPED = 130;
  private static final String RESULT = "out.csv";

  private final Path folder;
  private final Optional<ProcessHandle> caller;
  private final boolean wasAncestor;

  private Workplace(Path folder, long callerId) {
    this.folder = folder;
    caller = ProcessHandle.of(callerId);
    wasAncestor = isAncestor();
  }

  /**
   * Stops Java once the caller has gone, and removes the folder when Java stops without results.
   */
  static void watch(Path folder, long callerId) {
    Workplace workplace = new Workplace(folder, callerId);
    Runtime.getRuntime().addShutdownHook(new Thread(workplace::leave));
    Thread watcher = new Thread(workplace::waitForCaller, "graphspectra-watcher");
    watcher.setDaemon(true);
    watcher.start();
  }

  /** A process that has ended counts as alive until it is waited for, but loses its children. */
  private boolean hasCaller() {
    return caller.filter(ProcessHandle::isAlive).isPresent() && (!wasAncestor || isAncestor());
  }

  private boolean isAncestor() {
    return Stream.iterate(
            ProcessHandle.current().parent(),
            Optional::isPresent,
            process -> process.flatMap(ProcessHandle::parent))
        .anyMatch(caller::equals);
  }

  private void waitForCaller() {
    try {
      while (hasCaller()) {
        Thread.sleep(MILLISECONDS_BETWEEN_LOOKS);
      }
      System.exit(STOPPED);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  /** The command may still be writing, and so add a file after the listing. */
  private void leave() {
    File place = folder.toFile();
    boolean isWanted = hasCaller() && new File(place, RESULT).exists();
    for (int attempt = 0; attempt < 3 && !isWanted && place.exists(); attempt++) {
      Stream.of(Objects.requireNonNullElse(place.listFiles(), new File[0])).forEach(File::delete);
      place.delete();
    }
  }
}
