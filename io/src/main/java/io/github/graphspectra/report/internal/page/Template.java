package io.github.graphspectra.report.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Map;
import java.util.Objects;

/** Fills page.html, in which {{name}} stands for a given text or for the resource of that name. */
final class Template {
  private Template() {}

  /** What is filled in is never searched, so braces in users' text mean nothing. */
  static void fill(Map<String, String> texts, OutputStream out) throws IOException {
    String template = new String(resource("page.html"), UTF_8);
    int done = 0;
    for (int open = template.indexOf("{{"); open >= 0; open = template.indexOf("{{", done)) {
      int close = template.indexOf("}}", open);
      String name = template.substring(open + 2, close);
      String text = texts.get(name);
      out.write(template.substring(done, open).getBytes(UTF_8));
      out.write(text == null ? resource(name) : text.getBytes(UTF_8));
      done = close + 2;
    }
    out.write(template.substring(done).getBytes(UTF_8));
  }

  private static byte[] resource(String name) throws IOException {
    try (InputStream in = Template.class.getResourceAsStream(name)) {
      return Objects.requireNonNull(in, name).readAllBytes();
    }
  }
}
