package io.github.graphspectra.formats.internal.brain;

import io.github.graphspectra.formats.internal.file.Blocks;
import io.github.graphspectra.io.internal.source.Limits;
import io.github.graphspectra.io.internal.table.Numbers;
import io.github.graphspectra.io.spi.InputFile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** What the indices along one dimension of a CIFTI-2 matrix stand for: a MatrixIndicesMap. */
final class CiftiAxis {
  private static final String STRUCTURE = "BrainStructure";
  private static final int AFFINE_ENTRIES = 16;
  private static final int MILLIMETRE_EXPONENT = -3;

  /** The kinds of index, by their names after CIFTI_INDEX_TYPE_. */
  enum Kind {
    BRAIN_MODELS,
    PARCELS,
    SCALARS,
    LABELS,
    SERIES
  }

  /**
   * Some vertices or voxels of one structure.
   *
   * @param index that of the first along the axis, or that of the parcel to which all belong
   * @param places the numbers of the vertices, or i, j and k of one voxel after another
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  record Region(String structure, boolean isSurface, int index, int[] places) {
    int size() {
      return isSurface ? places.length : places.length / VoxelGrid.AXES;
    }
  }

  final Kind kind;
  final List<String> names = new ArrayList<>();
  final List<SortedMap<Integer, String>> labelTables = new ArrayList<>();
  final List<Region> regions = new ArrayList<>();
  final Map<String, Integer> vertexCounts = new LinkedHashMap<>();

  private final InputFile file;
  private Map<String, String> model = Map.of();
  private int[] sides = {};
  private @Nullable VoxelGrid grid;

  CiftiAxis(Map<String, String> attributes, InputFile file) {
    this.file = file;
    String type = attributes.getOrDefault("IndicesMapToDataType", "");
    kind =
        Stream.of(Kind.values())
            .filter(candidate -> type.equals("CIFTI_INDEX_TYPE_" + candidate))
            .findFirst()
            .orElseThrow(() -> Blocks.damaged(file, "a dimension is of no known kind"));
  }

  /** Takes in the element at whose start the parser stands. */
  void add(XMLStreamReader xml) throws XMLStreamException {
    Map<String, String> attributes = Xml.attributes(xml);
    String structure = attributes.getOrDefault(STRUCTURE, "");
    switch (xml.getLocalName()) {
      case "NamedMap" -> {
        names.add("");
        labelTables.add(new TreeMap<>());
      }
      case "MapName" -> names.set(last(names), xml.getElementText().strip());
      case "Label" ->
          labelTables
              .get(last(labelTables))
              .put(integer(attributes, "Key"), xml.getElementText().strip());
      case "Parcel" -> names.add(attributes.getOrDefault("Name", ""));
      case "Surface" -> addSurface(attributes);
      case "BrainModel" -> model = attributes;
      case "Vertices" ->
          regions.add(new Region(structure, true, last(names), integers(xml.getElementText())));
      case "VertexIndices" -> {
        addSurface(model);
        addModel(true, integers(xml.getElementText()));
      }
      case "VoxelIndicesIJK" -> {
        int[] voxels = integers(xml.getElementText());
        if (kind == Kind.PARCELS) {
          regions.add(new Region("", false, last(names), voxels));
        } else {
          addModel(false, voxels);
        }
      }
      case "Volume" -> sides = integers(attributes.getOrDefault("VolumeDimensions", ""));
      case "TransformationMatrixVoxelIndicesIJKtoXYZ" ->
          grid = grid(integer(attributes, "MeterExponent"), xml.getElementText());
      default -> {}
    }
  }

  private int last(List<?> items) {
    require(!items.isEmpty(), "an element stands outside its map or parcel");
    return items.size() - 1;
  }

  private void addSurface(Map<String, String> attributes) {
    vertexCounts.put(
        attributes.getOrDefault(STRUCTURE, ""), integer(attributes, "SurfaceNumberOfVertices"));
  }

  private void addModel(boolean isSurface, int[] places) {
    Region region =
        new Region(
            model.getOrDefault(STRUCTURE, ""), isSurface, integer(model, "IndexOffset"), places);
    require(
        region.size() == integer(model, "IndexCount"),
        "a structure has another size than it states");
    regions.add(region);
  }

  private VoxelGrid grid(int exponent, String matrix) {
    double[] entries = words(matrix).mapToDouble(Numbers::parse).toArray();
    double scale = Math.pow(10, exponent - MILLIMETRE_EXPONENT);
    require(
        sides.length == VoxelGrid.AXES
            && Arrays.stream(sides).allMatch(side -> side > 0)
            && entries.length == AFFINE_ENTRIES
            && Arrays.stream(entries).allMatch(entry -> Double.isFinite(entry * scale)),
        "its volume is not valid");
    Limits.VALUES.check((long) ((double) sides[0] * sides[1] * sides[2]), file);
    double[][] affine = new double[VoxelGrid.AXES][];
    Arrays.setAll(
        affine,
        row -> Arrays.stream(entries, 4 * row, 4 * row + 4).map(one -> one * scale).toArray());
    return new VoxelGrid(sides, affine, VoxelGrid.IN_MILLIMETRES);
  }

  /** Returns whether the indices are places in the brain, and not maps. */
  boolean isOfNodes() {
    return kind == Kind.BRAIN_MODELS || kind == Kind.PARCELS;
  }

  VoxelGrid grid() {
    if (grid == null) {
      throw Blocks.damaged(file, "it has voxels and no volume");
    }
    return grid;
  }

  int vertexCount(String structure) {
    return vertexCounts.getOrDefault(structure, 0);
  }

  /** Returns the numbers of a region's vertices in their surface, or of its voxels in the grid. */
  int[] numbers(Region region) {
    if (region.isSurface) {
      return region.places;
    }
    int[] voxels = new int[region.size()];
    for (int at = 0; at < region.places.length; at++) {
      voxels[at / VoxelGrid.AXES] += region.places[at] * grid().stride(at % VoxelGrid.AXES);
    }
    return voxels;
  }

  /** Refuses an axis that does not describe so many indices, each of its own. */
  void check(int length) {
    Map<String, Set<Integer>> seen = new HashMap<>();
    for (Region region : regions) {
      require(
          region.isSurface || region.places.length % VoxelGrid.AXES == 0, "a voxel lacks an index");
      for (int at = 0; at < region.places.length; at++) {
        int end =
            region.isSurface ? vertexCount(region.structure) : grid().side(at % VoxelGrid.AXES);
        require(
            region.places[at] >= 0 && region.places[at] < end, "a vertex or voxel is out of range");
      }
      Set<Integer> own =
          seen.computeIfAbsent(region.isSurface ? region.structure : "", first -> new HashSet<>());
      require(
          Arrays.stream(numbers(region)).allMatch(own::add), "a vertex or voxel is listed twice");
    }
    int count = kind == Kind.SERIES ? length : names.size();
    if (kind == Kind.BRAIN_MODELS) {
      count = 0;
      for (Region region :
          regions.stream().sorted(Comparator.comparingInt(Region::index)).toList()) {
        require(region.index == count, "its structures overlap or leave a gap");
        count += region.size();
      }
    }
    require(
        count == length, "its XML describes %s indices where it has %s".formatted(count, length));
  }

  private int integer(Map<String, String> attributes, String name) {
    int[] value = integers(attributes.getOrDefault(name, ""));
    require(value.length == 1, "its XML lacks " + name);
    return value[0];
  }

  private int[] integers(String text) {
    try {
      return words(text).mapToInt(Integer::parseInt).toArray();
    } catch (NumberFormatException e) {
      throw Blocks.damaged(file, "its XML has a word in place of a whole number");
    }
  }

  private static Stream<String> words(String text) {
    return Pattern.compile("[\\s,]+").splitAsStream(text).filter(word -> !word.isEmpty());
  }

  private void require(boolean holds, String fault) {
    if (!holds) {
      throw Blocks.damaged(file, fault);
    }
  }
}
