package io.github.graphspectra.formats.internal.brain;

import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.formats.internal.file.IoParsers;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.XmlStreams;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.NodeSet;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The arrays of a GIFTI file. Their values stay in the file until they are asked for. */
final class GiftiFile {
  private static final String ROOT = "<GIFTI";
  private static final String STRUCTURE = "AnatomicalStructurePrimary";

  private final InputFile file;
  private final List<GiftiArray> arrays = new ArrayList<>();
  private String structure = "";

  /** The part of the brain that a file says it covers, such as CortexLeft. */
  private record BrainPart(String name) {}

  private GiftiFile(InputFile file) {
    this.file = file;
  }

  static GiftiFile list(InputFile file) {
    GiftiFile gifti = new GiftiFile(file);
    gifti.parse(gifti::listArrays);
    return gifti;
  }

  InputFile file() {
    return file;
  }

  List<GiftiArray> arrays() {
    return arrays;
  }

  /** Returns the only array with this intent, if there is one. */
  Optional<GiftiArray> only(String intent) {
    List<GiftiArray> found = arrays.stream().filter(array -> array.is(intent)).toList();
    if (found.size() > 1) {
      throw file.error(
          "it has "
              + found.size()
              + " arrays of intent "
              + intent
              + ". Save each in a file of its own");
    }
    return found.stream().findFirst();
  }

  NodeSet vertices(int count) {
    NodeSet vertices = NodeSet.unlabelled(count);
    return structure.isEmpty() ? vertices : vertices.withSpace(new BrainPart(structure));
  }

  /** The two hemispheres of a standard mesh have as many vertices, so nothing else would tell. */
  void compareStructure(NodeSet known) {
    known
        .space(BrainPart.class)
        .filter(other -> !structure.isEmpty() && !other.name().equals(structure))
        .ifPresent(
            other ->
                file.warn(
                    "it is of %s, but the surface is of %s. Check that their vertices correspond"
                        .formatted(Wording.shorten(structure), Wording.shorten(other.name()))));
  }

  /** Returns the values of one array, row after row. */
  double[] load(GiftiArray wanted) {
    List<double[]> loaded = new ArrayList<>();
    load(wanted::equals, (array, values) -> loaded.add(values));
    return loaded.get(0);
  }

  /** Decodes some arrays in one pass, and holds one at a time. */
  void load(Predicate<GiftiArray> wanted, BiConsumer<GiftiArray, double[]> visitor) {
    parse(
        xml -> {
          Iterator<GiftiArray> listed = arrays.iterator();
          while (nextElement(xml)) {
            if (xml.getLocalName().equals("Data") && listed.hasNext()) {
              GiftiArray array = listed.next();
              if (wanted.test(array)) {
                visitor.accept(array, array.decode(xml.getElementText(), file));
              }
            }
          }
        });
  }

  private void listArrays(XMLStreamReader xml) throws XMLStreamException {
    Map<String, String> attributes = new HashMap<>();
    String promised = null;
    String key = "";
    String name = "";
    while (nextElement(xml)) {
      switch (xml.getLocalName()) {
        case "GIFTI" -> promised = xml.getAttributeValue(null, "NumberOfDataArrays");
        case "DataArray" -> {
          attributes = attributes(xml);
          name = "";
        }
        case "Name" -> key = xml.getElementText().strip();
        case "Value" -> {
          String value = xml.getElementText().strip();
          name = key.equals("Name") ? value : name;
          structure = key.equals(STRUCTURE) && !value.equals("Invalid") ? value : structure;
        }
        case "Data" -> arrays.add(new GiftiArray(arrays.size() + 1, name, attributes));
        default -> {}
      }
    }
    if (promised != null && !promised.strip().equals(Integer.toString(arrays.size()))) {
      throw Blocks.damaged(
          file, Wording.shorten(promised) + " arrays are promised and " + arrays.size() + " found");
    }
  }

  private static Map<String, String> attributes(XMLStreamReader xml) {
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i).strip());
    }
    return attributes;
  }

  private static boolean nextElement(XMLStreamReader xml) throws XMLStreamException {
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT) {
        Workers.stopIfInterrupted();
        return true;
      }
    }
    return false;
  }

  private void parse(XmlPass pass) {
    file.read(
        bytes -> {
          try {
            pass.over(XmlStreams.open(fromRoot(bytes)));
            return this;
          } catch (XMLStreamException e) {
            throw Blocks.damaged(file, "its XML is cut off or malformed, or uses an entity");
          }
        });
  }

  /** The parser never sees the document type, so it fetches nothing and knows no entity. */
  private Reader fromRoot(InputStream bytes) throws IOException {
    PushbackReader text = new PushbackReader(IoParsers.xml(bytes, file), ROOT.length());
    for (int matched = 0; matched < ROOT.length(); ) {
      int next = text.read();
      if (next < 0) {
        throw new EOFException();
      }
      matched = next == ROOT.charAt(matched) ? matched + 1 : next == ROOT.charAt(0) ? 1 : 0;
    }
    text.unread(ROOT.toCharArray());
    return text;
  }

  @FunctionalInterface
  private interface XmlPass {
    void over(XMLStreamReader xml) throws XMLStreamException, IOException;
  }
}
