package io.github.graphspectra.output.internal;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;

/** A hidden file that either takes its target's place or is deleted, even if the JVM is stopped. */
final class Draft implements Closeable {
  private final Path target;
  private final Path path;
  private final Thread onShutdown = new Thread(this::discard, "graphspectra-draft");
  private boolean discarded;

  private Draft(Path target) {
    this.target = target;
    // Not Files.createTempFile, whose files only their owner may read.
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    this.path = target.resolveSibling(".graphspectra-" + unique + ".part");
  }

  static Draft of(Path target) {
    Draft draft = new Draft(target);
    try {
      Runtime.getRuntime().addShutdownHook(draft.onShutdown);
    } catch (IllegalStateException shuttingDown) {
      throw draft.stopped();
    }
    return draft;
  }

  synchronized OutputStream open() throws IOException {
    requireWanted();
    return Files.newOutputStream(path, CREATE_NEW);
  }

  synchronized void publish() throws IOException {
    requireWanted();
    PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
    if (view != null && Files.exists(target)) {
      view.setPermissions(Files.getPosixFilePermissions(target));
    }
    Files.move(path, target, ATOMIC_MOVE);
  }

  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(onShutdown);
    } catch (IllegalStateException shuttingDown) {
      // The hook runs anyway, and finds nothing left to delete.
    }
  }

  private void requireWanted() {
    if (discarded || Thread.currentThread().isInterrupted()) {
      throw stopped();
    }
  }

  private CancellationException stopped() {
    return new CancellationException("stopped before " + target + " was written");
  }

  private synchronized void discard() {
    discarded = true;
    try {
      Files.deleteIfExists(path);
    } catch (IOException undeletable) {
      // It stays hidden, and must not mask the failure that led here.
    }
  }
}
