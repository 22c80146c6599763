package io.github.graphspectra.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import io.github.graphspectra.InputException;
import io.github.graphspectra.testing.Advised;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DownloadTest {
  /** The checksum of "abc" is the first example of FIPS 180. */
  private static final PublishedFile ABC =
      new PublishedFile(
          "owner/repository/commit/abc.txt",
          3,
          "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad");

  @TempDir Path folder;
  @AutoClose final LoopbackServer server = new LoopbackServer();

  @Test
  void writesAVerifiedFileIntoANewFolder() {
    server.serve(ABC, "abc".getBytes(UTF_8), 3);
    Download.fetch(ABC, server.address(), folder.resolve("new/cache"));
    assertThat(folder.resolve("new/cache/abc.txt")).hasContent("abc");
  }

  @ParameterizedTest
  @ValueSource(ints = {301, 302, 307, 308})
  void followsARedirect(int status) {
    try (LoopbackServer target = new LoopbackServer()) {
      assertFetchedFrom(target, status);
    }
  }

  @Test
  void followsARedirectToHttps(@TempDir Path keys) throws Exception {
    SSLContext usual = SSLContext.getDefault();
    SSLContext.setDefault(selfSigned(keys.resolve("localhost.p12")));
    try (LoopbackServer target = new LoopbackServer(SSLContext.getDefault())) {
      assertFetchedFrom(target, 301);
    } finally {
      SSLContext.setDefault(usual);
    }
  }

  @Test
  void refusesRedirectsInACircle() {
    server.redirect(ABC, 308, server);
    assertRefused("answered 308");
  }

  @Test
  @Timeout(30)
  void givesUpOnAFileThatNeverEnds() {
    server.stall(ABC);
    assertThatThrownBy(() -> Download.fetch(ABC, server.address(), folder, Duration.ofSeconds(1)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("did not arrive within 1 s");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void refusesAMissingFile() {
    assertRefused("answered 404");
  }

  @Test
  void refusesACutReply() {
    server.serve(ABC, "ab".getBytes(UTF_8), 3);
    assertRefused("ended after 2 of 3 bytes");
  }

  @Test
  void refusesACorruptReply() {
    server.serve(ABC, "abd".getBytes(UTF_8), 3);
    assertRefused("SHA-256");
  }

  @Test
  void refusesAReplyThatGoesOn() {
    server.serve(ABC, "abcd".getBytes(UTF_8), 4);
    assertRefused("SHA-256");
  }

  @Test
  void keepsTheEarlierFileAfterAFailure() throws IOException {
    Path earlier = Files.writeString(folder.resolve("abc.txt"), "earlier");
    server.serve(ABC, "abd".getBytes(UTF_8), 3);
    assertThatThrownBy(() -> Download.fetch(ABC, server.address(), folder))
        .isInstanceOf(InputException.class);
    assertThat(earlier).hasContent("earlier");
  }

  @Test
  void refusesAMirrorThatIsNoWebAddress() {
    assertThatThrownBy(() -> Download.fetch(ABC, URI.create("some/folder"), folder))
        .isInstanceOf(InputException.class)
        .extracting(Advised::text, STRING)
        .contains("MIRROR");
  }

  private void assertFetchedFrom(LoopbackServer target, int redirect) {
    target.serve(ABC, "abc".getBytes(UTF_8), 3);
    server.redirect(ABC, redirect, target);
    Download.fetch(ABC, server.address(), folder);
    assertThat(folder.resolve("abc.txt")).hasContent("abc");
  }

  /** Returns a context that presents a new certificate for localhost, and trusts no other. */
  private static SSLContext selfSigned(Path file) throws Exception {
    String password = "for-this-test";
    String keytool = Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
    List<String> command = new ArrayList<>(List.of(keytool, "-genkeypair", "-keyalg", "EC"));
    command.addAll(List.of("-dname", "CN=localhost", "-ext", "san=dns:localhost"));
    command.addAll(List.of("-keystore", file.toString(), "-storepass", password));
    assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    KeyStore store = KeyStore.getInstance(file.toFile(), password.toCharArray());
    KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
    keys.init(store, password.toCharArray());
    TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
    trust.init(store);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
    return context;
  }

  private void assertRefused(String reason) {
    assertThatThrownBy(() -> Download.fetch(ABC, server.address(), folder))
        .isInstanceOf(InputException.class)
        .extracting(Advised::text, STRING)
        .contains("abc.txt", reason, "DATA");
    assertThat(folder).isEmptyDirectory();
  }
}
