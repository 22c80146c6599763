package io.github.graphspectra.formats.internal.hdf5;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.graphspectra.InputException;
import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.formats.internal.file.Core;
import io.github.graphspectra.formats.internal.file.Names;
import io.github.graphspectra.formats.internal.matrix.NumberSequence;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.spi.InputFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.StringData;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A group or a dataset of an open file. Links are not followed, so no other file is opened. */
public final class Hdf5Node {
  private static final long FREE_BYTES = 256 << 20;
  private static final int MOST_COMPRESSION = 200;
  private static final int MOST_ATTRIBUTE_ITEMS = 1 << 20;

  private final InputFile file;
  private final Node node;

  Hdf5Node(InputFile file, Node node) {
    this.file = file;
    this.node = node;
  }

  /** Returns the file that holds this node. */
  public InputFile file() {
    return file;
  }

  /** Returns the group that holds all others. */
  public Hdf5Node root() {
    return new Hdf5Node(file, node.getHdfFile());
  }

  /** Returns the path from the root, with no slash at either end. */
  public String path() {
    return node.getPath().replaceAll("^/|/$", "");
  }

  /** Returns whether this holds other nodes. */
  public boolean isGroup() {
    return node instanceof Group;
  }

  /** Returns the names of the nodes in this group, sorted. */
  public List<String> children() {
    return node instanceof Group group
        ? group.getChildren().keySet().stream().filter(this::has).sorted().toList()
        : List.of();
  }

  /** Returns the node at a path from this one, if there is any. */
  public Optional<Hdf5Node> find(String path) {
    Node found = node;
    for (String name : path.split("/", -1)) {
      found = found instanceof Group group ? group.getChild(name) : null;
    }
    return found == null || found.isLink()
        ? Optional.empty()
        : Optional.of(new Hdf5Node(file, found));
  }

  /** Returns whether there is a node at a path from this one. */
  public boolean has(String path) {
    return find(path).isPresent();
  }

  /** Returns a node that the format requires. */
  public Hdf5Node get(String path) {
    return find(path).orElseThrow(() -> damaged("lacks " + Wording.quote(path)));
  }

  /** Returns the items of an attribute as text, or none if it is absent. */
  public List<String> attribute(String name) {
    Attribute attribute = node.getAttribute(name);
    if (attribute == null || attribute.isEmpty() || attribute.getSize() == 0) {
      return List.of();
    }
    if (attribute.getSize() > MOST_ATTRIBUTE_ITEMS) {
      throw damaged("has an attribute of " + attribute.getSize() + " items");
    }
    Object data = attribute.getData();
    return items(data.getClass().isArray() ? data : new Object[] {data});
  }

  /** Returns the length of each side of this dataset. */
  public long[] shape() {
    return dataset().getDimensionsAsLong();
  }

  /** Returns whether this is a dataset of real numbers or truth values. */
  public boolean isNumeric() {
    return node instanceof Dataset dataset && Hdf5Numbers.canDecode(dataset.getDataType());
  }

  /** Returns the numbers of a vector, to be read while the file is open. */
  public NumberSequence sequence() throws IOException {
    if (shape().length != 1) {
      throw damaged("is not a vector");
    }
    Blocks.requireCredible((double) shape()[0], file);
    return numbers();
  }

  /** Returns a vector as one column, or a matrix as it is, to be read while the file is open. */
  public StoredMatrix dense() throws IOException {
    long[] shape = shape();
    if (shape.length < 1 || shape.length > 2) {
      throw file.error(Wording.quote(path()) + " is neither a vector nor a matrix. Name another");
    }
    int rows = Core.limit(Limits.NODES, shape[0], file);
    int columns = shape.length == 1 ? 1 : Core.limit(Limits.NODES, shape[1], file);
    Blocks.requireCredible((double) rows * columns, file);
    return numbers().matrix(rows, columns);
  }

  /** Loads a vector of numbers. */
  public double[] toDoubles() throws IOException {
    NumberSequence numbers = sequence();
    double[] values = new double[loadableSize()];
    for (int index = 0; index < values.length; index++) {
      values[index] = numbers.get(index);
    }
    return values;
  }

  /** Loads a vector as text. */
  public List<String> toTexts() throws IOException {
    if (isNumeric()) {
      return Arrays.stream(toDoubles()).mapToObj(Names::of).toList();
    }
    if (loadableSize() == 0) {
      return List.of();
    }
    if (dataset().getDataType() instanceof StringData) {
      return fixedTexts();
    }
    return items(dataset().getDataFlat());
  }

  /** Writers put UTF-8 into strings that they mark as ASCII, which jHDF would garble. */
  private List<String> fixedTexts() {
    ByteBuffer bytes = dataset().getDataBuffer();
    int width = dataset().getDataType().getSize();
    return IntStream.range(0, loadableSize())
        .mapToObj(item -> UTF_8.decode(bytes.slice(item * width, width)).toString())
        .map(text -> text.split("\0", -1)[0])
        .toList();
  }

  /** Loads a dataset of records, and returns the Java array of each field. */
  public Map<String, Object> toFields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    if (loadableSize() > 0 && dataset().getData() instanceof Map<?, ?> records) {
      records.forEach((name, values) -> fields.put(name.toString(), values));
    }
    return fields;
  }

  /** Returns the items of a Java array as text. */
  public static List<String> items(Object array) {
    return IntStream.range(0, Array.getLength(array))
        .mapToObj(index -> String.valueOf(Array.get(array, index)))
        .toList();
  }

  /** Returns the error for a node that breaks its format. */
  public InputException damaged(String fault) {
    return Blocks.damaged(file, Wording.quote("/" + path()) + " " + fault);
  }

  private int loadableSize() {
    double bytes = (double) dataset().getSize() * dataset().getDataType().getSize();
    if (bytes < 0 || bytes > Math.max(FREE_BYTES, MOST_COMPRESSION * node.getHdfFile().size())) {
      throw damaged("claims more than 256 MiB and 200 times the file's size");
    }
    return Core.limit(Limits.NODES, dataset().getSize(), file);
  }

  private Hdf5Numbers numbers() {
    if (!isNumeric()) {
      throw file.error(Wording.quote(path()) + " does not hold real numbers. Name another");
    }
    return new Hdf5Numbers(dataset());
  }

  private DatasetBase dataset() {
    if (node instanceof DatasetBase dataset) {
      return dataset;
    }
    throw damaged("is not an array");
  }
}
