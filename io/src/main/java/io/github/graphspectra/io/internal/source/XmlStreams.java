package io.github.graphspectra.io.internal.source;

import java.io.Reader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Opens XML with no document type, and under the same limits on every version of Java. */
public final class XmlStreams {
  private XmlStreams() {}

  /** Returns a parser that fetches nothing and knows only XML's own entities. */
  public static XMLStreamReader open(Reader text) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // With no document type an entity is one character, yet Java counts each against its limits.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    // These are the limits of Java 17, which Java 24 lowered to 100 and 200.
    factory.setProperty("jdk.xml.maxElementDepth", 0);
    factory.setProperty("jdk.xml.elementAttributeLimit", 10_000);
    return factory.createXMLStreamReader(text);
  }
}
