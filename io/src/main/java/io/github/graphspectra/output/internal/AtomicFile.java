package io.github.graphspectra.output.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.graphspectra.InputException;
import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;

/**
 * Writes a file so that it appears whole or not at all.
 *
 * <p>The content goes to a hidden file in the same folder, which takes the target's name in one
 * step once it is complete. After a failure, an interrupt or Ctrl-C, the hidden file is gone and an
 * earlier file of that name is as it was. A symbolic link is followed, and a replaced file's
 * permissions are kept.
 */
public final class AtomicFile {
  private static final int BUFFER_SIZE = 1 << 16;

  private AtomicFile() {}

  /**
   * What a file is to hold.
   *
   * @param <T> the stream or writer that receives it
   */
  @FunctionalInterface
  public interface Content<T> {
    /** Writes the whole content. Throwing abandons the file. */
    void writeTo(T out) throws IOException;
  }

  /**
   * Writes text as UTF-8.
   *
   * @throws InputException if the file cannot be written
   */
  public static void writeText(Path file, Content<Writer> content) {
    writeBytes(
        file,
        bytes -> {
          try (Writer text = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8))) {
            content.writeTo(text);
          }
        });
  }

  /**
   * Writes bytes.
   *
   * @throws InputException if the file cannot be written
   */
  public static void writeBytes(Path file, Content<OutputStream> content) {
    requireWritable(file);
    try {
      if (isPipeOrDevice(file)) {
        copy(content, Files.newOutputStream(file));
        return;
      }
      try (Draft draft = Draft.of(destination(file))) {
        copy(content, draft.open());
        draft.publish();
      }
    } catch (IOException e) {
      throw refusal(file, reason(e), e);
    }
  }

  /**
   * Checks, without touching it, that a file could be written. Call it before long work.
   *
   * @throws InputException if it could not
   */
  public static void requireWritable(Path file) {
    if (Files.isDirectory(file)) {
      throw refusal(file, "it is a folder; name a file in it");
    }
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw refusal(file, "it is read-only; choose another name");
    }
    if (isPipeOrDevice(file)) {
      return;
    }
    Path folder = Objects.requireNonNull(destination(file).getParent());
    if (!Files.isDirectory(folder)) {
      throw refusal(file, "there is no folder " + folder + "; create it first");
    }
    if (!Files.isWritable(folder)) {
      throw refusal(file, "the folder " + folder + " is read-only; choose another");
    }
  }

  private static void copy(Content<OutputStream> content, OutputStream stream) throws IOException {
    try (OutputStream buffered = new BufferedOutputStream(stream, BUFFER_SIZE)) {
      content.writeTo(buffered);
    }
  }

  private static boolean isPipeOrDevice(Path file) {
    return Files.exists(file) && !Files.isRegularFile(file);
  }

  private static Path destination(Path file) {
    try {
      return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    } catch (IOException e) {
      throw refusal(file, reason(e), e);
    }
  }

  private static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
    return reason == null ? failure.getClass().getSimpleName() : reason;
  }

  private static InputException refusal(Path file, String reason) {
    return new InputException("Cannot write " + file + ": " + reason);
  }

  private static InputException refusal(Path file, String reason, IOException cause) {
    return new InputException("Cannot write " + file + ": " + reason, cause);
  }
}
