package io.github.graphspectra.io.internal.value;

import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.table.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Knows the names of axes, and which of them go together. */
public final class Axes {
  private static final Pattern LONGITUDE =
      Pattern.compile("lng|(intpt)?long?\\d*|(decimal)?longitud[eo]?|долгота|경도|经度|経度");
  private static final Pattern LATITUDE =
      Pattern.compile("(intpt)?lat\\d*|(decimal)?latitud[eo]?|широта|위도|纬度|緯度");
  private static final String OF_AXIS =
      "(coords?|coordinates?|pos|position|centroid|cent(er|re)|point|loc|spatial|utm|mni|pixels?|px|[kmu]?m)*";
  private static final Pattern X = Pattern.compile(OF_AXIS + "(x|easting)" + OF_AXIS);
  private static final Pattern Y = Pattern.compile(OF_AXIS + "(y|northing)" + OF_AXIS);
  private static final Pattern HEIGHT =
      Pattern.compile(
          OF_AXIS
              + "z"
              + OF_AXIS
              + "|(alt|elev|h)(m|ft)?|.*(altitud|elevation|height|depth|höhe|hoehe).*");

  private static final double KILOMETRES_IN_A_DEGREE = 111.2;

  private Axes() {}

  /** Returns the column of each axis, with longitude and latitude first if both are named. */
  public static int[] order(List<String> names) {
    List<Integer> globe = globe(names);
    IntStream others = IntStream.range(0, names.size()).filter(column -> !globe.contains(column));
    return IntStream.concat(globe.stream().mapToInt(Integer::intValue), others).toArray();
  }

  /** Returns the columns of longitude and latitude, or none. */
  static List<Integer> globe(List<String> names) {
    return pair(names, name -> hasWord(name, LONGITUDE), name -> hasWord(name, LATITUDE));
  }

  private static boolean hasWord(String name, Pattern word) {
    return Role.words(name).stream().anyMatch(word.asMatchPredicate());
  }

  /** Returns the columns of x and y, or none. */
  static List<Integer> plane(List<String> names) {
    return pair(
        names,
        name -> X.matcher(Role.key(name)).matches(),
        name -> Y.matcher(Role.key(name)).matches());
  }

  /** Returns the two columns that place the nodes on a map, or none if they are not named. */
  static List<Integer> positions(List<String> names) {
    return globe(names).isEmpty() ? plane(names) : globe(names);
  }

  static boolean isHeight(String name) {
    return HEIGHT.matcher(Role.key(name)).matches();
  }

  private static List<Integer> pair(
      List<String> names, Predicate<String> isFirst, Predicate<String> isSecond) {
    int first = find(names, isFirst);
    int second = find(names, isSecond);
    return first < 0 || second < 0 || first == second ? List.of() : List.of(first, second);
  }

  private static int find(List<String> names, Predicate<String> fits) {
    return IntStream.range(0, names.size())
        .filter(column -> fits.test(names.get(column)))
        .findFirst()
        .orElse(-1);
  }

  /**
   * Warns of degrees that are taken as flat, and of further axes that outweigh the positions.
   *
   * @param columns the names of the axes, in the order of their file
   * @param factors what each axis is multiplied by, or none
   */
  public static List<Notice> doubts(
      Coordinates coordinates, List<String> columns, double... factors) {
    List<String> names = Arrays.stream(order(columns)).mapToObj(columns::get).toList();
    List<Notice> doubts = new ArrayList<>(outweighing(coordinates, names, factors));
    if (!coordinates.isGeographic()
        && factors.length == 0
        && !globe(names).isEmpty()
        && fitsTheGlobe(coordinates)) {
      doubts.add(
          Notice.of(
              "the axes %s and %s were taken as flat, although a degree of longitude shrinks towards the poles"
                  .formatted(Wording.shorten(names.get(0)), Wording.shorten(names.get(1))),
              Remedy.of("measure distances on the globe", Setting.GEOGRAPHIC)));
    }
    return doubts;
  }

  private static boolean fitsTheGlobe(Coordinates coordinates) {
    return IntStream.range(0, coordinates.nodeCount())
        .allMatch(
            node ->
                Math.abs(coordinates.get(node, 0)) <= 360
                    && Math.abs(coordinates.get(node, 1)) <= 90);
  }

  /** A further axis outweighs the positions if the nodes spread more along it than over the map. */
  private static List<Notice> outweighing(
      Coordinates coordinates, List<String> names, double[] factors) {
    List<Integer> map = coordinates.isGeographic() ? List.of(0, 1) : positions(names);
    if (map.isEmpty() || names.size() < 3) {
      return List.of();
    }
    double[] spreads = new double[names.size()];
    Arrays.setAll(
        spreads, axis -> spread(coordinates, axis) * (factors.length == 0 ? 1 : factors[axis]));
    double overMap =
        Math.hypot(spreads[map.get(0)], spreads[map.get(1)])
            * (coordinates.isGeographic() ? KILOMETRES_IN_A_DEGREE : 1);
    return IntStream.range(0, names.size())
        .filter(axis -> !map.contains(axis) && spreads[axis] > overMap)
        .mapToObj(
            axis ->
                Notice.of(
                    "the axis %s outweighs the positions, as it spreads over %s and they over %s%s"
                        .formatted(
                            Wording.shorten(names.get(axis)),
                            Wording.number(spreads[axis]),
                            Wording.number(overMap),
                            coordinates.isGeographic() ? " km" : ""),
                    Remedy.of("leave it out, as in FILE#x,y"),
                    Remedy.of("scale it", Setting.AXIS_SCALES)))
        .toList();
  }

  private static double spread(Coordinates coordinates, int axis) {
    var values =
        IntStream.range(0, coordinates.nodeCount())
            .mapToDouble(node -> coordinates.get(node, axis))
            .summaryStatistics();
    return values.getMax() - values.getMin();
  }
}
