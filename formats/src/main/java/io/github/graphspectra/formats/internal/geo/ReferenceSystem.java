package io.github.graphspectra.formats.internal.geo;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.io.spi.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** What a layer's coordinate reference system says of its axes. */
enum ReferenceSystem {
  /** Longitude and latitude in degrees. */
  DEGREES,
  /** Longitude and latitude in grads, as in France's older maps. */
  GRADS,
  /** Lengths on a plane. */
  PLANAR,
  /** A system that is not known here. */
  UNKNOWN;

  /** In well-known text the first horizontal system counts, as a projection holds its base. */
  private static final Pattern KEYWORD =
      Pattern.compile(
          "\\b(?:(GEOGCS|GEOG(?:RAPHIC)?CRS|CS\\s*\\[\\s*ELLIPSOIDAL)|PROJCS|PROJ(?:ECTED)?CRS|GEOCCS|LOCAL_CS|ENG(?:INEERING)?CRS)\\s*[\\[(,]");

  /** PROJ's strings, and the .prj files of ArcInfo. */
  private static final Pattern PROJECTION =
      Pattern.compile("(?:\\+PROJ=|^\\W*PROJECTION\\s+)(?:(LONG?LAT|LATLONG?|GEOGRAPHIC)|\\w)");

  /** A name, a URN or a URL, with or without a version of the register. */
  private static final Pattern CODE =
      Pattern.compile("\\b(?:EPSG|ESRI)(?:[:/][\\d.]*[:/]|\\.XML#|\\W)(\\d{4,6})\\b");

  /** Describes a plane of which no more is known. */
  static final String ANY_PLANE = "LOCAL_CS[]";

  private static final Pattern LENGTH_UNIT =
      Pattern.compile("(?:UNIT\\s*[\\[(]\\s*\"|\\+UNITS=)([\\w -]*\\w)");
  private static final Pattern OGC_DEGREES = Pattern.compile("CRS:?(84H?|83|27)\\b");
  private static final Pattern GRAD_UNIT = Pattern.compile("UNIT\\s*[\\[(]\\s*\"(GRAD|GON)");
  private static final Set<Integer> GRAD_CODES =
      Set.of(
          4305, 4807, 4810, 4811, 4812, 4816, 4819, 4821, 4901, 4902, 7400, 37225, 104025, 104026,
          104139, 104140);

  /** EPSG gives out the codes between these next. */
  private static final int LAST_LISTED_CODE = 12_293;

  private static final int FIRST_OLD_PROJECTED_CODE = 20_000;

  /** Takes well-known text of either version, a PROJ string, or an authority's code. */
  static ReferenceSystem of(String description) {
    String text = description.toUpperCase(Locale.ROOT);
    Matcher keyword = KEYWORD.matcher(text);
    if (keyword.find()) {
      return keyword.group(1) == null ? PLANAR : GRAD_UNIT.matcher(text).find() ? GRADS : DEGREES;
    }
    Matcher projection = PROJECTION.matcher(text);
    if (projection.find()) {
      return projection.group(1) == null ? PLANAR : DEGREES;
    }
    Matcher code = CODE.matcher(text);
    if (code.find()) {
      return ofCode(Integer.parseInt(code.group(1)));
    }
    return OGC_DEGREES.matcher(text).find() ? DEGREES : UNKNOWN;
  }

  private static ReferenceSystem ofCode(int code) {
    if (isListed(code)) {
      return GRAD_CODES.contains(code) ? GRADS : DEGREES;
    }
    return code > LAST_LISTED_CODE && code < FIRST_OLD_PROJECTED_CODE ? UNKNOWN : PLANAR;
  }

  private static boolean isListed(int code) {
    try (InputStream list = ReferenceSystem.class.getResourceAsStream("geographic-codes.txt")) {
      return new String(Objects.requireNonNull(list).readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .flatMap(Pattern.compile(" ")::splitAsStream)
          .map(range -> range.split("-", -1))
          .anyMatch(
              ends ->
                  Integer.parseInt(ends[0]) <= code
                      && code <= Integer.parseInt(ends[ends.length - 1]));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns a layer in a system, in degrees if its positions can be angles and are said to. */
  static GeoLayer layer(
      String description,
      String format,
      List<Geometry> shapes,
      Attributes attributes,
      InputFile file) {
    ReferenceSystem system = of(description);
    if (system == PLANAR) {
      file.stateUnit(unitOfLength(description));
    }
    return system.layer(format, shapes, attributes, file);
  }

  /** In well-known text the unit of the axes comes last, but for that of any heights. */
  private static String unitOfLength(String description) {
    String horizontal =
        description.toUpperCase(Locale.ROOT).replaceFirst("(?s)\\bVERT(_?CS|CRS).*", "");
    String unit =
        LENGTH_UNIT
            .matcher(horizontal)
            .results()
            .reduce((first, last) -> last)
            .map(found -> found.group(1))
            .orElse("");
    if (unit.matches(".*F(OO|EE)?T.*")) {
      return "ft";
    }
    return unit.matches("M|MET(ER|RE)S?") ? "m" : unit.matches("KM|KILOMET(ER|RE)S?") ? "km" : "";
  }

  private GeoLayer layer(
      String format, List<Geometry> shapes, Attributes attributes, InputFile file) {
    List<Geometry> inDegrees =
        this == GRADS
            ? shapes.stream().map(AffineTransformation.scaleInstance(0.9, 0.9)::transform).toList()
            : shapes;
    boolean saysAngles = this == DEGREES || this == GRADS;
    boolean fits = Shapes.fitsTheGlobe(inDegrees);
    if (saysAngles && !fits) {
      file.warn("its positions cannot be longitude and latitude, so they were read as planar");
    }
    if (this == UNKNOWN && fits) {
      file.warn(
          "its reference system is not known here, so its positions were read as planar",
          Remedy.of("save it in EPSG:4326, if they are degrees"));
    }
    return saysAngles && fits
        ? new GeoLayer(format, inDegrees, attributes, true)
        : new GeoLayer(format, shapes, attributes, false);
  }
}
