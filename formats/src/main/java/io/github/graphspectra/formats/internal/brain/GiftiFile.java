package io.github.graphspectra.formats.internal.brain;

import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.formats.internal.file.IoParsers;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.XmlStreams;
import io.github.graphspectra.io.spi.Hemisphere;
import io.github.graphspectra.io.spi.InputFile;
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
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The arrays of a GIFTI file. Their values stay in the file until they are asked for. */
final class GiftiFile {
  private static final String ROOT = "<GIFTI";
  private static final String STRUCTURE = "AnatomicalStructurePrimary";

  private final InputFile file;
  private final List<GiftiArray> arrays = new ArrayList<>();
  private final SortedMap<Integer, String> labelTable = new TreeMap<>();
  private String structure = "";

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

  /** Returns the side that the file states, as in CortexLeft, or else that of its name. */
  Optional<Hemisphere> hemisphere() {
    return Hemisphere.in(structure.replaceFirst(".*(?=Left|Right)", ""))
        .or(() -> Hemisphere.in(file));
  }

  boolean hasLabels() {
    return arrays.stream().anyMatch(array -> array.is("LABEL"));
  }

  /** Returns the name of each code in an array of labels. */
  SortedMap<Integer, String> labelTable() {
    return labelTable;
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
          while (Xml.nextElement(xml)) {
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
    while (Xml.nextElement(xml)) {
      switch (xml.getLocalName()) {
        case "GIFTI" -> promised = xml.getAttributeValue(null, "NumberOfDataArrays");
        case "DataArray" -> {
          attributes = Xml.attributes(xml);
          name = "";
        }
        case "Name" -> key = xml.getElementText().strip();
        case "Value" -> {
          String value = xml.getElementText().strip();
          name = key.equals("Name") ? value : name;
          structure = key.equals(STRUCTURE) && !value.equals("Invalid") ? value : structure;
        }
        case "Label" -> {
          // Early files call the key an index.
          Map<String, String> label = Xml.attributes(xml);
          String code = label.getOrDefault("Key", label.getOrDefault("Index", ""));
          if (code.matches("-?\\d{1,9}")) {
            labelTable.put(Integer.valueOf(code), xml.getElementText().strip());
          }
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
