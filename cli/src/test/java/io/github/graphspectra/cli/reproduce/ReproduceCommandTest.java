package io.github.graphspectra.cli.reproduce;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.github.graphspectra.cli.Main;
import io.github.graphspectra.testing.ReferenceData;
import io.github.graphspectra.testing.Slow;
import java.io.IOException;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproduceCommandTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int reproduce(Path data, String... more) {
    Stream<String> fixed =
        Stream.of("reproduce", "--data", data.toString(), "--out-dir", folder.toString());
    return Main.run(out, err, Stream.concat(fixed, Stream.of(more)).toArray(String[]::new));
  }

  @Slow
  @Test
  void runsAllFiveAndFindsTheBrestPeaks() {
    assertThat(reproduce(ReferenceData.path("data/public"), "--seeds", "2")).isZero();
    assertThat(out.toString())
        .containsSubsequence("1. Karate", "2. Minnesota", "3. A hidden", "4. Brest", "5. Karate")
        .containsSubsequence(
            "Seoul, windowed GFT", "Sensors, windowed GFT", "Minnesota, windowed GFT")
        .contains("It peaks at 0.714.", "It peaks at 2.142.")
        .doesNotContain("Not run")
        .isASCII();
    assertThat(folder.resolve("reproduction.html")).content().contains("Figure 11.");
  }

  @Test
  void runsWhatNeedsNoFilesAndSaysHowToGetThem() {
    assertThat(reproduce(folder, "1", "bands", "brest", "--seeds", "3")).isZero();
    assertThat(out.toString())
        .contains("Holds for all 3 seeds", "Not run, for lack of minnesota.mat")
        .doesNotContain("5. Karate");
    assertThat(err.toString()).contains("--download", "--data");
  }

  @Test
  void downloadsFromAMirror() throws IOException {
    Path published = ReferenceData.path("data/public");
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          Path name = Path.of(exchange.getRequestURI().getPath()).getFileName();
          byte[] content = Files.readAllBytes(published.resolve(name));
          exchange.sendResponseHeaders(200, content.length);
          exchange.getResponseBody().write(content);
          exchange.close();
        });
    server.start();
    try {
      String mirror = "http://localhost:" + server.getAddress().getPort();
      assertThat(reproduce(folder.resolve("cache"), "brest", "--download", "--mirror", mirror))
          .isZero();
    } finally {
      server.stop(0);
    }
    assertThat(folder.resolve("cache").toFile().list()).hasSize(4);
    assertThat(out.toString()).contains("It peaks at 0.714.");
  }

  @Test
  void refusesAnUnknownExperiment() {
    assertThat(reproduce(folder, "6")).isEqualTo(2);
    assertThat(err.toString()).contains("'6'", "realizations, bands, shared, brest, robust");
  }
}
