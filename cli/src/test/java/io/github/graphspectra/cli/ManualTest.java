package io.github.graphspectra.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.graphspectra.Product;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs the Java examples of the README and the manual. An example is a block fenced as
 * {@code java} with no title. It holds statements only, sees every exported package, and runs
 * beside {@link Weather}'s files.
 */
class ManualTest {
  private static final Path PROJECT = Path.of("..");
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```java *$(.*?)^ *```");

  @TempDir Path folder;

  @Test
  void everyJavaExampleRuns() throws IOException, InterruptedException {
    List<String> classes = new ArrayList<>();
    for (Path page : pages()) {
      String text = Files.readString(page);
      for (MatchResult block : BLOCK.matcher(text).results().toList()) {
        classes.add(writeExample(page, text.substring(0, block.start(1)), block.group(1)));
      }
    }
    assertThat(classes).isNotEmpty();
    String calls = String.join("", classes.stream().map(name -> name + ".run();").toList());
    Files.writeString(
        folder.resolve("All.java"),
        "class All { public static void main(String[] a) throws Exception {" + calls + "}}");
    compile();
    Weather.in(folder);
    run();
  }

  @Test
  void theCommandLinesPageNamesEveryOption() throws IOException {
    String page = Files.readString(PROJECT.resolve("docs/cli.md"));
    String script = new Shell(folder).succeed("completion").out();
    List<String> options =
        Pattern.compile("(?m)local (?:flag|arg)_opts=.*")
            .matcher(script)
            .results()
            .flatMap(line -> Pattern.compile("--[a-z-]+").matcher(line.group()).results())
            .map(MatchResult::group)
            .toList();
    assertThat(options).contains("--graph");
    assertThat(options).allMatch(option -> Pattern.compile(option + "[ `]").matcher(page).find());
  }

  private static List<Path> pages() throws IOException {
    try (Stream<Path> top = Files.list(PROJECT);
        Stream<Path> docs = Files.list(PROJECT.resolve("docs"))) {
      return Stream.concat(top, docs).filter(file -> file.toString().endsWith(".md")).toList();
    }
  }

  /** The class is named for the page and keeps its line numbers, so that an error points there. */
  private String writeExample(Path page, String before, String statements) throws IOException {
    int line = (int) before.lines().count();
    String name = page.getFileName().toString().replaceAll("\\W", "_") + "_" + line;
    Files.writeString(
        folder.resolve(name + ".java"),
        "%s class %s { static void run() throws Exception {%s%s}}"
            .formatted(imports(), name, "\n".repeat(line - 1), statements));
    return name;
  }

  private static String imports() throws IOException {
    return Stream.concat(
            Stream.of("java.util", "java.nio.file"), Product.exportedPackages().stream())
        .map(name -> "import " + name + ".*;")
        .collect(Collectors.joining());
  }

  private void compile() {
    String[] arguments = {
      "-proc:none",
      "-encoding",
      "UTF-8",
      "-cp",
      CLASS_PATH,
      "-sourcepath",
      folder.toString(),
      folder.resolve("All.java").toString()
    };
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status = ToolProvider.getSystemJavaCompiler().run(null, null, errors, arguments);
    assertThat(status).as(errors.toString(UTF_8)).isZero();
  }

  /** Examples name files relative to the working folder, which only a new JVM can change. */
  private void run() throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process examples =
        new ProcessBuilder(java, "-cp", folder + File.pathSeparator + CLASS_PATH, "All")
            .directory(folder.toFile())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    String errors = new String(examples.getErrorStream().readAllBytes(), UTF_8);
    assertThat(examples.waitFor()).as(errors).isZero();
  }
}
