package io.github.graphspectra.dataset;

import static java.net.HttpURLConnection.HTTP_OK;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.output.internal.AtomicFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodySubscribers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/** The only code that touches the network. Nothing reaches the disk before it is verified. */
final class Download {
  /** For a whole file, redirects included. None is larger than 50 kB. */
  private static final Duration DEADLINE = Duration.ofSeconds(60);

  private Download() {}

  static void fetch(PublishedFile file, URI server, Path folder) {
    fetch(file, server, folder, DEADLINE);
  }

  static void fetch(PublishedFile file, URI server, Path folder, Duration deadline) {
    URI address = addressOf(file, server);
    createFolder(folder);
    byte[] content = read(address, file.size(), deadline);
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
          "cannot download from '" + server + "'",
          Remedy.of("give an http or https address", Setting.MIRROR));
    }
    return URI.create(server.toString().replaceFirst("/*$", "/") + file.path());
  }

  private static void createFolder(Path folder) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new InputException(
          Notice.of("cannot create the folder " + folder, Remedy.of("name another", Setting.DATA)),
          e);
    }
  }

  private static byte[] read(URI address, int size, Duration deadline) {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    Consumer<Optional<byte[]>> collector =
        part -> {
          part.ifPresent(content::writeBytes);
          if (content.size() > size) {
            throw new IllegalStateException("The reply is too long");
          }
        };
    Future<HttpResponse<Void>> reply = request(address, collector);
    try {
      // The client's own timeout ends with the headers, and would let a body trickle for ever.
      int status = reply.get(deadline.toMillis(), TimeUnit.MILLISECONDS).statusCode();
      if (status != HTTP_OK) {
        throw failure(address, "the server answered " + status);
      }
    } catch (ExecutionException e) {
      // Of a reply that is cut or too long, the caller says what is wrong.
      if (content.size() == 0) {
        throw new InputException(
            message(address, "the connection failed (" + e.getCause() + ")"), e);
      }
    } catch (TimeoutException e) {
      throw failure(address, "it did not arrive within " + deadline.toSeconds() + " s");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The download was interrupted");
    } finally {
      reply.cancel(true);
    }
    return content.toByteArray();
  }

  /** Follows every redirect but one from https to http. */
  private static Future<HttpResponse<Void>> request(URI address, Consumer<Optional<byte[]>> body) {
    return HttpClient.newBuilder()
        .followRedirects(HttpClient.Redirect.NORMAL)
        .version(HttpClient.Version.HTTP_1_1)
        .build()
        .sendAsync(
            HttpRequest.newBuilder(address).build(),
            head ->
                head.statusCode() == HTTP_OK
                    ? BodySubscribers.ofByteArrayConsumer(body)
                    : BodySubscribers.discarding());
  }

  private static InputException failure(URI address, String reason) {
    return new InputException(message(address, reason));
  }

  private static Notice message(URI address, String reason) {
    return Notice.of(
        "cannot download %s: %s".formatted(address, reason),
        Remedy.of("try again"),
        Remedy.of("save the file in a folder and name that", Setting.DATA));
  }
}
