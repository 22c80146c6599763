package io.github.graphspectra.dataset;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;

/** A mirror on this machine that has only the files it is given. */
final class LoopbackServer implements AutoCloseable {
  private final HttpServer server;

  LoopbackServer() {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.start();
  }

  URI address() {
    return URI.create("http://localhost:" + server.getAddress().getPort() + "/mirror");
  }

  /** Promises a length, sends the content, and hangs up. */
  void serve(PublishedFile file, byte[] content, int promisedLength) {
    server.createContext(
        "/mirror/" + file.path(),
        exchange -> {
          exchange.sendResponseHeaders(200, promisedLength);
          try (var body = exchange.getResponseBody()) {
            body.write(content);
            body.flush();
          }
        });
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
