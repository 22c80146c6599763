package io.github.graphspectra.formats.internal.brain;

import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.formats.internal.file.IoParsers;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.io.internal.source.XmlStreams;
import io.github.graphspectra.io.spi.InputFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * A CIFTI-2 matrix: NIfTI-2, with XML in an extension that says what its dimensions are.
 *
 * @param values a row for each index of {@code nodes}, and a column for each of {@code maps}
 */
record CiftiFile(CiftiAxis nodes, CiftiAxis maps, StoredMatrix values) {
  private static final int EXTENSION_CODE = 32;

  /** NIfTI's first four dimensions are for space and time, and are not used. */
  private static final int FIRST_DIMENSION = 5;

  static CiftiFile read(InputFile file) throws IOException {
    NiftiHeader header = NiftiHeader.read(file);
    Map<String, CiftiAxis> axes =
        axes(
            header
                .extension(EXTENSION_CODE)
                .orElseThrow(() -> Blocks.damaged(file, "it lacks its XML")),
            file);
    if (header.side(FIRST_DIMENSION + 2) > 1) {
      throw file.error("it has three dimensions. Save one of its matrices");
    }
    CiftiAxis across = axes.get("0");
    CiftiAxis down = axes.get("1");
    if (across == null || down == null || !(across.isOfNodes() || down.isOfNodes())) {
      throw file.error(
          "neither of its dimensions is of vertices, voxels or parcels. Check the path");
    }
    StoredMatrix values =
        header.values(header.side(FIRST_DIMENSION + 1), header.side(FIRST_DIMENSION));
    across.check(values.columns());
    down.check(values.rows());
    CiftiFile cifti =
        down.isOfNodes()
            ? new CiftiFile(down, across, values)
            : new CiftiFile(across, down, values.transposed());
    Volumes.limit(cifti.values.columns(), file);
    return cifti;
  }

  /** Returns the axis of each dimension, by its number. */
  private static Map<String, CiftiAxis> axes(byte[] extension, InputFile file) throws IOException {
    int length = extension.length;
    while (length > 0 && extension[length - 1] == 0) {
      length--;
    }
    Map<String, CiftiAxis> axes = new HashMap<>();
    try {
      XMLStreamReader xml =
          XmlStreams.open(IoParsers.xml(new ByteArrayInputStream(extension, 0, length), file));
      CiftiAxis axis = null;
      while (Xml.nextElement(xml)) {
        if (xml.getLocalName().equals("CIFTI")) {
          if (!Xml.attributes(xml).getOrDefault("Version", "").matches("2(\\.0)?")) {
            throw file.error(
                "only version 2 of CIFTI is read. Convert it with wb_command -file-convert -cifti-version-convert");
          }
        } else if (xml.getLocalName().equals("MatrixIndicesMap")) {
          Map<String, String> attributes = Xml.attributes(xml);
          axis = new CiftiAxis(attributes, file);
          for (String dimension :
              attributes.getOrDefault("AppliesToMatrixDimension", "").split(",", -1)) {
            axes.put(dimension.strip(), axis);
          }
        } else if (axis != null) {
          axis.add(xml);
        }
      }
      return axes;
    } catch (XMLStreamException e) {
      throw Blocks.damaged(file, "its XML is cut off or malformed, or uses an entity");
    }
  }

  boolean isParcellated() {
    return nodes.kind == CiftiAxis.Kind.PARCELS;
  }

  /** Returns the name of each map. The steps of a series have none. */
  List<String> names() {
    return maps.names.isEmpty() ? Collections.nCopies(values.columns(), "") : maps.names;
  }
}
