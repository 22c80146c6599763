package io.github.graphspectra.dataset;

import io.github.graphspectra.InputException;
import io.github.graphspectra.output.internal.AtomicFile;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** The only code that touches the network. Nothing reaches the disk before it is verified. */
final class Download {
  private static final int TIMEOUT_MILLISECONDS = 30_000;

  private Download() {}

  static void fetch(PublishedFile file, URI server, Path folder) {
    URI address = addressOf(file, server);
    createFolder(folder);
    byte[] content = read(address, file.size());
    if (content.length < file.size()) {
      throw failure(address, "it ended after " + content.length + " of " + file.size() + " bytes");
    }
    if (!file.matches(content)) {
      throw failure(address, "its SHA-256 is not that of the published file");
    }
    AtomicFile.writeBytes(folder.resolve(file.name()), out -> out.write(content));
  }

  private static URI addressOf(PublishedFile file, URI server) {
    boolean web = "https".equals(server.getScheme()) || "http".equals(server.getScheme());
    if (!web || server.getHost() == null) {
      throw new InputException(
          "cannot download from '" + server + "'; give --mirror an http or https address");
    }
    return URI.create(server.toString().replaceFirst("/*$", "/") + file.path());
  }

  private static void createFolder(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new InputException(
          "cannot create the folder " + folder + "; name another with --data", e);
    }
  }

  /** Reads one byte more than is due, which exposes a longer reply without holding all of it. */
  private static byte[] read(URI address, int size) {
    try {
      HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
      connection.setConnectTimeout(TIMEOUT_MILLISECONDS);
      connection.setReadTimeout(TIMEOUT_MILLISECONDS);
      try {
        if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
          throw failure(address, "the server answered " + connection.getResponseCode());
        }
        try (InputStream in = connection.getInputStream()) {
          return readUntilCut(in, size + 1);
        }
      } finally {
        connection.disconnect();
      }
    } catch (IOException e) {
      throw new InputException(message(address, "the connection failed (" + e + ")"), e);
    }
  }

  /** Java 17 ends a cut reply quietly and later versions throw; either way it comes out short. */
  private static byte[] readUntilCut(InputStream in, int most) {
    byte[] content = new byte[most];
    int length = 0;
    try {
      for (int count = 0; count >= 0 && length < most; ) {
        count = in.read(content, length, most - length);
        length += Math.max(0, count);
      }
    } catch (IOException cut) {
      // The caller reports how much arrived, and the checksum guards the rest.
    }
    return Arrays.copyOf(content, length);
  }

  private static InputException failure(URI address, String reason) {
    return new InputException(message(address, reason));
  }

  private static String message(URI address, String reason) {
    return "cannot download %s: %s; try again, or save the file in a folder and name that with --data"
        .formatted(address, reason);
  }
}
