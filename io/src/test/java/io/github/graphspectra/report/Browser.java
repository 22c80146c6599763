package io.github.graphspectra.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.sun.security.auth.module.UnixSystem;
import io.github.graphspectra.testing.Prerequisites;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Headless Chromium, driven through the few WebDriver calls that the tests need. */
final class Browser implements AutoCloseable {
  private static final Pattern STARTED = Pattern.compile("started successfully on port (\\d+)");
  private static final int TIMEOUT_MILLISECONDS = 120_000;
  private static final String CAPABILITIES =
      """
      {"capabilities": {"alwaysMatch": {
        "goog:loggingPrefs": {"browser": "ALL", "performance": "ALL"},
        "goog:chromeOptions": {"binary": %s, "prefs": {"download.default_directory": %s}, "args": [%s
          "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-sync",
          "--disable-background-networking", "--disable-component-update",
          "--disable-dev-shm-usage", "--window-size=1280,1800"]}}}}
      """;

  private final Process driver;
  private final String session;

  static Browser start(Path downloads) throws IOException {
    Optional<Path> chromium = onPath("chromium", "chromium-browser", "google-chrome");
    Optional<Path> driver = onPath("chromedriver");
    Prerequisites.require(
        chromium.isPresent() && driver.isPresent(),
        "chromium and chromedriver are not on the PATH");
    return new Browser(chromium.orElseThrow(), driver.orElseThrow(), downloads);
  }

  private Browser(Path chromium, Path chromedriver, Path downloads) throws IOException {
    driver =
        new ProcessBuilder(chromedriver.toString(), "--port=0").redirectErrorStream(true).start();
    try {
      String sessions = "http://127.0.0.1:" + port(driver.inputReader(UTF_8)) + "/session";
      // Chromium refuses to start its sandbox as root.
      String sandbox = new UnixSystem().getUid() == 0 ? "\"--no-sandbox\"," : "";
      String capabilities = CAPABILITIES.formatted(quoted(chromium), quoted(downloads), sandbox);
      session = sessions + "/" + fields(call("POST", sessions, capabilities), "sessionId").get(0);
    } catch (IOException | RuntimeException | AssertionError e) {
      driver.destroy();
      throw e;
    }
  }

  private static Optional<Path> onPath(String... names) {
    return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .flatMap(folder -> Stream.of(names).map(name -> Path.of(folder, name)))
        .filter(Files::isExecutable)
        .findFirst();
  }

  private static String port(BufferedReader output) throws IOException {
    for (String line = output.readLine(); line != null; line = output.readLine()) {
      Matcher started = STARTED.matcher(line);
      if (started.find()) {
        return started.group(1);
      }
    }
    throw new IOException("chromedriver ended before it listened");
  }

  /** Opens a page with empty logs. */
  void open(Path page) {
    consoleMessages();
    requestedAddresses();
    post("/url", "{\"url\": %s}", quoted(page.toUri()));
  }

  /** Returns the value of a JavaScript expression as text. */
  String evaluate(String expression) {
    String script = quoted("return String(" + expression + ")");
    return fields(post("/execute/sync", "{\"script\": %s, \"args\": []}", script), "value").get(0);
  }

  /** Moves the mouse to a point of the window, which an expression gives as [x, y]. */
  void moveTo(String point) {
    String[] xy = evaluate(point + ".map(Math.round)").split(",", -1);
    mouse("{\"type\": \"pointerMove\", \"x\": %s, \"y\": %s}".formatted(xy[0], xy[1]));
  }

  void drag(String from, String to) {
    moveTo(from);
    String[] xy = evaluate(to + ".map(Math.round)").split(",", -1);
    mouse(
        """
        {"type": "pointerDown", "button": 0}, {"type": "pointerMove", "x": %s, "y": %s},
        {"type": "pointerUp", "button": 0}
        """
            .formatted(xy[0], xy[1]));
  }

  /** Clicks the first button whose text starts so. */
  void press(String text) {
    String path = quoted("//button[starts-with(., '" + text + "')]");
    String found = post("/element", "{\"using\": \"xpath\", \"value\": %s}", path);
    post(
        "/element/" + fields(found, "element-6066-11e4-a52e-4f735466cecf").get(0) + "/click", "{}");
  }

  List<String> consoleMessages() {
    return log("browser");
  }

  /** Returns every address that the page asked for, whether or not it was answered. */
  List<String> requestedAddresses() {
    return log("performance").stream()
        .filter(event -> event.contains("\"Network.requestWillBeSent\""))
        .flatMap(event -> fields(event, "url").stream())
        .distinct()
        .toList();
  }

  private List<String> log(String type) {
    return fields(post("/se/log", "{\"type\": %s}", quoted(type)), "message");
  }

  private void mouse(String actions) {
    post(
        "/actions",
        "{\"actions\": [{\"type\": \"pointer\", \"id\": \"m\", \"actions\": [%s]}]}",
        actions);
  }

  private String post(String command, String body, String... parts) {
    return call("POST", session + command, body.formatted((Object[]) parts));
  }

  private static String call(String method, String address, String body) {
    try {
      var connection =
          (HttpURLConnection) URI.create(address).toURL().openConnection(Proxy.NO_PROXY);
      connection.setRequestMethod(method);
      connection.setReadTimeout(TIMEOUT_MILLISECONDS);
      if (!body.isEmpty()) {
        connection.setDoOutput(true);
        connection.getOutputStream().write(body.getBytes(UTF_8));
      }
      int status = connection.getResponseCode();
      try (var in = status == 200 ? connection.getInputStream() : connection.getErrorStream()) {
        String reply = new String(in.readAllBytes(), UTF_8);
        assertEquals(200, status, reply);
        return reply;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the text of every field with this name, at any depth. */
  private static List<String> fields(String json, String name) {
    List<String> values = new ArrayList<>();
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      while (parser.nextToken() != null) {
        if (parser.hasToken(JsonToken.VALUE_STRING) && name.equals(parser.currentName())) {
          values.add(parser.getText());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return values;
  }

  private static String quoted(Object text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text.toString())) + '"';
  }

  @Override
  public void close() {
    try {
      call("DELETE", session, "");
    } finally {
      driver.destroy();
    }
  }
}
