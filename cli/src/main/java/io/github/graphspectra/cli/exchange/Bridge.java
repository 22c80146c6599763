package io.github.graphspectra.cli.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import io.github.graphspectra.InputException;
import io.github.graphspectra.cli.Main;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Where the Python and R packages start Java, with their process id, a temporary folder, and then a
 * command with its arguments.
 *
 * <p>While Java starts, the package writes its objects into the folder in the {@link
 * ExchangeFormat}. It then lists their names on a line of standard input. Before the command's own
 * messages come any on the order of rows, and for each object one of the kind {@code labels}, which
 * says from which object, and from which of its columns, its labels are.
 */
public final class Bridge {
  private static final int BAD_INPUT = 2;
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  private interface Fields {
    void write(JsonGenerator json) throws IOException;
  }

  private Bridge() {}

  /** Runs the command, and exits with its status. */
  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[1]);
    Workplace.watch(folder, Long.parseLong(args[0]));
    String[] command = Arrays.copyOfRange(args, 2, args.length);
    String line = new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine();
    if (line == null || !prepare(folder, line, List.of(command))) {
      System.exit(BAD_INPUT);
    }
    Main.main(command);
  }

  private static boolean prepare(Path folder, String line, List<String> command)
      throws IOException {
    List<String> names = line.isBlank() ? List.of() : List.of(line.split(" "));
    try {
      Handover handover = Handover.of(folder, new Arguments(command, names));
      for (Objection warning : handover.warnings()) {
        send("warning", warning);
      }
      for (Operand operand : handover.operands()) {
        sendLabels(operand);
      }
      return true;
    } catch (Objection.Raised refusal) {
      send("error", refusal.objection);
    } catch (InputException refusal) {
      send("error", Objection.of(refusal.notice().toString()));
    } catch (OutOfMemoryError tooLarge) {
      send(
          "error",
          Objection.of(
              "The data do not fit in Java's memory. Give it more, as with -Xmx8g in JAVA_OPTS."));
    }
    return false;
  }

  private static void sendLabels(Operand operand) throws IOException {
    send(
        "labels",
        json -> {
          json.writeStringField("of", operand.name());
          json.writeStringField("from", operand.lender().name());
          json.writeNumberField("column", operand.lender().idColumn());
        });
  }

  private static void send(String kind, Objection objection) throws IOException {
    send(
        kind,
        json -> {
          json.writeArrayFieldStart("problem");
          json.writeString(objection.problem());
          json.writeEndArray();
          json.writeArrayFieldStart("remedies");
          for (Objection.Way way : objection.ways()) {
            json.writeStartObject();
            json.writeStringField("action", way.action());
            json.writeStringField("idiom", way.idiom().name().toLowerCase(Locale.ROOT));
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }

  private static void send(String kind, Fields fields) throws IOException {
    StringWriter line = new StringWriter();
    try (JsonGenerator json = JSON.createGenerator(line)) {
      json.writeStartObject();
      json.writeStringField("kind", kind);
      fields.write(json);
      json.writeEndObject();
    }
    System.err.println(line);
  }
}
