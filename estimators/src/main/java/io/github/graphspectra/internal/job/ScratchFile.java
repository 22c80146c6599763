package io.github.graphspectra.internal.job;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.internal.wording.Remedies;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.concurrent.CancellationException;

/** A temporary file, which the system removes however the process ends. */
public final class ScratchFile implements AutoCloseable {
  private static final double GIGABYTE = 1 << 30;

  private final Path folder = Path.of(System.getProperty("java.io.tmpdir"));
  private final FileChannel channel;

  /** Opens it, or refuses if the disk cannot take so many bytes. */
  public ScratchFile(long bytes) {
    try {
      long free = Files.getFileStore(folder).getUsableSpace();
      if (free < bytes) {
        throw new InputException(
            notice(
                String.format(
                    Locale.ROOT,
                    "needs up to %.2f GB, where %.2f GB are free",
                    bytes / GIGABYTE,
                    free / GIGABYTE)));
      }
      channel =
          FileChannel.open(
              Files.createTempFile(folder, "graphspectra-", ".features"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Writes what remains of a buffer. Any thread may. */
  public void write(ByteBuffer bytes, long position) {
    try {
      for (long at = position; bytes.hasRemaining(); ) {
        at += channel.write(bytes, at);
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  /** Fills a buffer from its start. Any thread may. */
  public void read(ByteBuffer bytes, long position) {
    try {
      while (bytes.hasRemaining()) {
        if (channel.read(bytes, position + bytes.position()) < 0) {
          throw new EOFException("it was cut short");
        }
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private InputException failure(IOException cause) {
    // An interrupt closes the channel, for all threads.
    if (cause instanceof ClosedChannelException) {
      throw new CancellationException("The work was interrupted");
    }
    return new InputException(notice("failed (" + cause.getMessage() + ")"), cause);
  }

  private Notice notice(String problem) {
    return Notice.of(
        "The work does not fit in memory, and its scratch file in %s %s".formatted(folder, problem),
        Remedy.of("free some space there"),
        Remedy.of("name another folder in the property java.io.tmpdir"),
        Remedies.LARGER_HEAP);
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }
}
