package io.github.graphspectra.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.graphspectra.InputException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
        .hasMessageContaining("--mirror");
  }

  private void assertRefused(String reason) {
    assertThatThrownBy(() -> Download.fetch(ABC, server.address(), folder))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("abc.txt", reason, "--data");
    assertThat(folder).isEmptyDirectory();
  }
}
