package io.github.graphspectra.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the manual's example for each field as it is printed, on that field's own files. */
class FieldExamplesTest {
  private static final Path FIXTURES = Path.of("../formats/src/test/resources").toAbsolutePath();

  @TempDir Path folder;

  private static List<String> example(String field) throws IOException {
    Matcher block =
        Pattern.compile("(?ms)^## " + field + "$.*?^```sh\\R(.*?)^```")
            .matcher(Files.readString(Path.of("../docs/fields.md")));
    assertThat(block.find()).isTrue();
    assertThat(block.group(1).lines()).hasSizeBetween(1, 10);
    return block.group(1).replace("\\\n", " ").lines().toList();
  }

  @ParameterizedTest
  @CsvSource({"Tissue,'',px", "Brain,'',mm", "Maps,geo,m"})
  void itEndsInAFigure(String field, String files, String unit) throws IOException {
    for (String command : example(field)) {
      String[] words = command.replaceFirst("^graphspectra ", "").split(" +", -1);
      Path report = folder.resolve(words[words.length - 1]);
      for (int word = 1; word < words.length - 1; word++) {
        if (Files.exists(FIXTURES.resolve(files).resolve(words[word].replaceFirst("#.*", "")))) {
          words[word] = FIXTURES.resolve(files).resolve(words[word]).toString();
        }
      }
      words[words.length - 1] = report.toString();
      StringWriter err = new StringWriter();
      assertThat(Main.run(new StringWriter(), err, words)).as("%s", err).isZero();
      assertThat(err.toString())
          .doesNotContain("Warning")
          .containsPattern("wavelengths of .* " + unit + "\\R");
      assertThat(Files.readString(report)).containsPattern("\\d " + unit + "\\b");
    }
  }

  @Test
  void theUnitMayBeNamedButNotOnTheGlobe() {
    Shell shell = new Shell(folder);
    String subject = FIXTURES.resolve("bert").toString();
    String line =
        "analyze --graph %1$s --x %1$s#curv --y %1$s#curv --bands 2 --unit ".formatted(subject);
    assertThat(shell.succeed(line + "voxels").err()).containsPattern("wavelengths? of .* voxels");
    shell.write("edges.csv", "a,b\nb,c\n");
    shell.write("places.csv", "node,lon,lat\na,1,2\nb,2,3\nc,4,4\n");
    String small = "analyze --graph edges.csv --x places.csv#lat --unit m";
    assertThat(shell.refusal(small)).contains("needs coordinates", "without --unit");
    assertThat(shell.refusal(small + " --coordinates places.csv --geographic"))
        .contains("in km", "without --unit");
  }
}
