package io.github.graphspectra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.cli.option.CommonOptions;
import io.github.graphspectra.cli.terminal.Terminal;
import io.github.graphspectra.inference.Conclusion;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JsonMessagesTest {
  @TempDir Path folder;

  @Test
  void aRunWritesOnlyJsonBesideTheSameResult() {
    Shell shell = Weather.in(folder);
    String line = "compare --coordinates stations.csv --maps temperature.csv#1:3";
    Shell.Result run = shell.succeed(line + " --json-messages");
    assertThat(run.out()).isEqualTo(shell.succeed(line).out());
    assertThat(run.err().lines()).allMatch(text -> text.matches("\\{\"kind\":\"\\w+\",.*}"));
    assertThat(run.err()).contains("\"summary\"", "\"finding\"", "\"progress\"");
  }

  @Test
  void aUsageErrorIsJsonTooAndNamesItsOption() {
    Shell.Result run = new Shell(folder).run("knn --k many --json-messages");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .startsWith("{\"kind\":\"error\"")
        .contains("{\"option\":\"k\",\"value\":null}")
        .doesNotContain("--help");
  }

  @Test
  void aUsageErrorTakesOnlyTheWordsThatAreValues() {
    String text = "Pass --rank now, --missing error or --missing again. a--b";

    assertThat(spoken(terminal -> terminal.usageError(text)))
        .contains(
            """
            "parts":["Pass ",{"option":"rank","value":true}," now, ",\
            {"option":"missing","value":"error"}," or ",{"option":"missing","value":null},\
            " again. a--b"]""");
  }

  @Test
  void remediesAreDataAndNoProseIsTakenForAnOption() {
    Notice notice =
        Notice.of(
            "The node --rank has a gap",
            Remedy.of("fill it in"),
            Remedy.of("widen the bands", Setting.BAND_WIDTH),
            Remedy.of("drop it", Setting.MISSING, "drop-nodes"));

    assertThat(spoken(terminal -> terminal.warn(notice)))
        .isEqualTo(
            """
            {"kind":"warning",\
            "text":"The node --rank has a gap. Fill it in, or drop it (--missing drop-nodes).",\
            "parts":["The node --rank has a gap. Fill it in, or drop it (",\
            {"option":"missing","value":"drop-nodes"},")."],\
            "problem":["The node --rank has a gap"],\
            "remedies":[{"action":"fill it in"},\
            {"action":"drop it","option":"missing","value":"drop-nodes","omits":false}]}""");
  }

  @Test
  void doubtsStandApartFromFindingsAndWarnings() {
    assertThat(kindsAndTexts(terminal -> {}))
        .containsExactly(
            "kind:finding,text:One",
            "kind:finding,text:Doubt: two",
            "kind:doubt,text:three",
            "kind:summary,text:four",
            "kind:warning,text:five");
  }

  @Test
  void doubtsReachAQuietTerminal() {
    assertThat(kindsAndTexts(Terminal::beQuiet))
        .containsExactly("kind:doubt,text:three", "kind:warning,text:five");
  }

  private Stream<String> kindsAndTexts(Consumer<Terminal> setUp) {
    Conclusion conclusion =
        new Conclusion(
            Notice.of("One"),
            List.of(Notice.of("Doubt: two")),
            List.of(Notice.of("three")),
            Notice.of("four"));
    return spoken(
            setUp
                .andThen(terminal -> terminal.conclude(conclusion))
                .andThen(terminal -> terminal.warn(List.of("five"))))
        .lines()
        .map(line -> line.replaceAll("[{\"]|,\"parts.*", ""));
  }

  @Test
  void textIsEscapedToAscii() {
    assertThat(spoken(terminal -> terminal.warn(List.of("\"Zürich\"\\\n"))))
        .contains("\"text\":\"\\\"Z\\u00fcrich\\\"\\\\\\u000a\"");
  }

  @Test
  void whatALibraryLogsIsAWarning() {
    assertThat(spoken(terminal -> Logger.getLogger("library").warning("No native code")))
        .startsWith("{\"kind\":\"warning\",\"text\":\"No native code\"");
  }

  private static String spoken(Consumer<Terminal> speech) {
    StringWriter err = new StringWriter();
    try (Terminal terminal = new Terminal(Writer.nullWriter(), err)) {
      terminal.speakJson();
      Main main = new Main(new CommonOptions(terminal, List.of()));
      terminal.adviseFor(
          main.parser(new String[] {"compare"}).getSubcommands().get("compare").getCommandSpec());
      speech.accept(terminal);
    }
    return err.toString().strip();
  }
}
