package io.github.graphspectra.dataset;

import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import javax.net.ssl.SSLContext;

/** A mirror on this machine that has only the files it is given. */
final class LoopbackServer implements AutoCloseable {
  private static final InetSocketAddress ANY_PORT =
      new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

  private final HttpServer server;

  LoopbackServer() {
    try {
      server = HttpServer.create(ANY_PORT, 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.start();
  }

  LoopbackServer(SSLContext security) throws IOException {
    HttpsServer secure = HttpsServer.create(ANY_PORT, 0);
    secure.setHttpsConfigurator(new HttpsConfigurator(security));
    server = secure;
    server.start();
  }

  URI address() {
    String scheme = server instanceof HttpsServer ? "https" : "http";
    return URI.create(scheme + "://localhost:" + server.getAddress().getPort() + "/mirror");
  }

  void redirect(PublishedFile file, int status, LoopbackServer target) {
    server.createContext(
        "/mirror/" + file.path(),
        exchange -> {
          exchange.getResponseHeaders().add("Location", target.address() + "/" + file.path());
          exchange.sendResponseHeaders(status, -1);
          exchange.close();
        });
  }

  /** Sends the headers and one byte, and keeps the connection open. */
  void stall(PublishedFile file) {
    server.createContext(
        "/mirror/" + file.path(),
        exchange -> {
          exchange.sendResponseHeaders(200, file.size());
          exchange.getResponseBody().write(0);
          exchange.getResponseBody().flush();
        });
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
