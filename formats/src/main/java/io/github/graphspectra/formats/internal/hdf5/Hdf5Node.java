package io.github.graphspectra.formats.internal.hdf5;

import io.github.graphspectra.InputException;
import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.formats.internal.hdf5.Datatype.NumberType;
import io.github.graphspectra.formats.internal.hdf5.Datatype.OtherType;
import io.github.graphspectra.formats.internal.hdf5.Datatype.RecordField;
import io.github.graphspectra.formats.internal.hdf5.Datatype.RecordType;
import io.github.graphspectra.formats.internal.hdf5.Datatype.TextType;
import io.github.graphspectra.formats.internal.hdf5.GroupLinks.ExternalLink;
import io.github.graphspectra.formats.internal.hdf5.GroupLinks.HardLink;
import io.github.graphspectra.formats.internal.hdf5.GroupLinks.Hdf5Link;
import io.github.graphspectra.formats.internal.hdf5.GroupLinks.SoftLink;
import io.github.graphspectra.formats.internal.hdf5.HeaderMessages.MessageType;
import io.github.graphspectra.formats.internal.matrix.NumberSequence;
import io.github.graphspectra.formats.internal.matrix.StoredMatrix;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.spi.InputFile;
import io.jhdf.exceptions.UnsupportedHdfException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A group or a dataset of an open file. A vector of records counts as a group of its fields. No
 * other file is opened.
 */
public final class Hdf5Node {
  private static final long FREE_BYTES = 256 << 20;
  private static final int MOST_COMPRESSION = 200;
  private static final int MOST_SOFT_LINKS = 16;

  private final Hdf5Storage storage;
  private final Hdf5Node root;
  private final String path;
  private final Hdf5Link link;

  /** The field that this node is, of the records that its link leads to. */
  private final @Nullable RecordField field;

  private @Nullable HeaderMessages header;
  private @Nullable Map<String, Hdf5Link> links;
  private final Map<String, Hdf5Node> members = new HashMap<>();

  /** Makes the root. */
  Hdf5Node(Hdf5Storage storage) {
    this.storage = storage;
    root = this;
    path = "";
    link = new HardLink(storage.root());
    field = null;
  }

  private Hdf5Node(Hdf5Node parent, String name, Hdf5Link link, @Nullable RecordField field) {
    storage = parent.storage;
    root = parent.root;
    path = parent.path.isEmpty() ? name : parent.path + "/" + name;
    this.link = link;
    this.field = field;
  }

  /** Returns the file that holds this node. */
  public InputFile file() {
    return storage.file();
  }

  /** Returns the group that holds all others. */
  public Hdf5Node root() {
    return root;
  }

  /** Returns the path from the root, with no slash at either end. */
  public String path() {
    return path;
  }

  /** Returns whether this is a group proper. */
  public boolean isGroup() {
    return !isExternal() && header().find(MessageType.DATATYPE).isEmpty();
  }

  /** Returns the names in this group, sorted, or else the fields of these records, in order. */
  public List<String> children() {
    return Stream.concat(links().keySet().stream(), fields().keySet().stream())
        .filter(this::has)
        .toList();
  }

  /** Returns the node at a path from this one, if there is any. */
  public Optional<Hdf5Node> find(String relative) {
    return find(relative, MOST_SOFT_LINKS);
  }

  private Optional<Hdf5Node> find(String relative, int softLinks) {
    Optional<Hdf5Node> found = Optional.of(this);
    for (String name : relative.split("/", -1)) {
      found = found.flatMap(node -> node.child(name, softLinks));
    }
    return found;
  }

  private Optional<Hdf5Node> child(String name, int softLinks) {
    Hdf5Link target = links().get(name);
    if (target instanceof SoftLink soft) {
      Hdf5Node start = soft.path().startsWith("/") ? root : this;
      return softLinks == 0
          ? Optional.empty()
          : start.find(soft.path().replaceAll("^\\.?/|/$", ""), softLinks - 1);
    }
    return target == null
        ? Optional.ofNullable(fields().get(name)).map(part -> new Hdf5Node(this, name, link, part))
        : Optional.of(members.computeIfAbsent(name, key -> new Hdf5Node(this, name, target, null)));
  }

  /** Returns whether there is a node at a path from this one. */
  public boolean has(String relative) {
    return find(relative).isPresent();
  }

  /** Returns a node that the format requires. */
  public Hdf5Node get(String relative) {
    return find(relative).orElseThrow(() -> damaged("lacks " + Wording.quote(relative)));
  }

  /** Returns the items of an attribute as text, or none if it is absent. */
  public List<String> attribute(String name) {
    return header()
        .attribute(name)
        .filter(values -> values.type() instanceof TextType || values.type() instanceof NumberType)
        .map(Hdf5Array::texts)
        .orElse(List.of());
  }

  /** Returns the length of each side of this dataset. */
  public long[] shape() throws IOException {
    return field == null ? layout().shape() : values().shape();
  }

  /** Returns whether this is a dataset of real numbers or truth values. */
  public boolean isNumeric() {
    return isDataset() && type() instanceof NumberType;
  }

  /** Returns whether this is a dataset of strings. */
  public boolean isText() {
    return isDataset() && type() instanceof TextType;
  }

  /** Returns the numbers of a vector, to be read while the file is open. */
  public NumberSequence sequence() throws IOException {
    Blocks.requireCredible((double) length(), file());
    return values().sequence(numbers(type()));
  }

  /** Returns a vector as one column, or a matrix as it is, to be read while the file is open. */
  public StoredMatrix dense() throws IOException {
    Hdf5Array values = values();
    int rows = Limits.NODES.check(values.shape()[0], file());
    int columns = Limits.NODES.check(Hdf5Array.columns(values.shape()), file());
    Blocks.requireCredible((double) rows * columns, file());
    return values.matrix(numbers(values.type()), rows, columns);
  }

  /** Loads a vector of numbers. */
  public double[] toDoubles() throws IOException {
    NumberSequence numbers = sequence();
    double[] values = new double[loadableLength()];
    for (int index = 0; index < values.length; index++) {
      values[index] = numbers.get(index);
    }
    return values;
  }

  /** Loads a vector of strings or numbers as text. */
  public List<String> toTexts() throws IOException {
    if (!isText()) {
      numbers(type());
    }
    return loadableLength() == 0 ? List.of() : values().texts();
  }

  /** Returns the error for a node that breaks its format. */
  public InputException damaged(String fault) {
    return Blocks.damaged(file(), Wording.quote("/" + path) + " " + fault);
  }

  private long length() throws IOException {
    if (shape().length != 1) {
      throw damaged("is not a vector");
    }
    return shape()[0];
  }

  private int loadableLength() throws IOException {
    double bytes = (double) length() * type().bytes();
    if (bytes > Math.max(FREE_BYTES, MOST_COMPRESSION * Files.size(file().path()))) {
      throw damaged("claims more than 256 MiB and 200 times the file's size");
    }
    Blocks.requireCredible(bytes, file());
    return Limits.NODES.check(length(), file());
  }

  private NumberType numbers(Datatype type) {
    if (type instanceof NumberType numbers) {
      return numbers;
    }
    throw file()
        .error(
            type instanceof OtherType other
                ? "%s holds %s, which are not read. Save it as float64"
                    .formatted(Wording.quote(path), other.name())
                : Wording.quote(path) + " does not hold real numbers. Name another");
  }

  private Hdf5Array values() throws IOException {
    DatasetLayout layout = layout();
    if (layout.shape().length < 1 || layout.shape().length > 2) {
      throw file().error(Wording.quote(path) + " is neither a vector nor a matrix. Name another");
    }
    try {
      return field == null ? layout.values() : layout.values().field(field);
    } catch (UnsupportedHdfException e) {
      throw Hdf5File.notRead(file(), Wording.quote(path), e);
    }
  }

  private Datatype type() {
    return field == null ? layout().type() : field.type();
  }

  private Map<String, RecordField> fields() {
    return field == null
            && isDataset()
            && type() instanceof RecordType records
            && layout().shape().length == 1
        ? records.fields()
        : Map.of();
  }

  private DatasetLayout layout() {
    if (header().find(MessageType.LAYOUT).isEmpty()) {
      throw damaged("is not an array");
    }
    return new DatasetLayout(storage, header());
  }

  private Map<String, Hdf5Link> links() {
    if (links == null) {
      links = isGroup() ? GroupLinks.of(header(), storage) : Map.of();
    }
    return links;
  }

  private boolean isDataset() {
    return !isExternal() && header().find(MessageType.LAYOUT).isPresent();
  }

  private boolean isExternal() {
    return link instanceof ExternalLink;
  }

  private HeaderMessages header() {
    if (link instanceof ExternalLink external) {
      throw file()
          .error(
              "%s is a link to the file %s, and such links are not followed. Save the data in one file"
                  .formatted(Wording.quote(path), Wording.quote(external.file())));
    }
    if (header == null) {
      header = new HeaderMessages(storage, ((HardLink) link).address());
    }
    return header;
  }
}
