package io.github.graphspectra.formats.internal.geo;

import io.github.graphspectra.InputException;
import io.github.graphspectra.formats.internal.file.Siblings;
import io.github.graphspectra.io.spi.FileFormat;
import io.github.graphspectra.io.spi.GraphData;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.io.spi.Positions;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Geometry;

/** ESRI shapefiles. Any of the .shp, .shx and .dbf files stands for the whole layer. */
public final class ShapefileFormat implements FileFormat {
  private static final String FILE_CODE = "\0\0'\n";
  private static final String FORMAT = "shapefile";

  /** Is called by the service loader. */
  public ShapefileFormat() {}

  @Override
  public boolean recognizes(InputFile file) {
    return file.start().startsWith(FILE_CODE) || DbaseFile.startsOne(file.start());
  }

  @Override
  public Optional<GraphData> graph(InputFile file) {
    return Optional.of(layer(file).graph(file));
  }

  @Override
  public Optional<Positions> positions(InputFile file, NodeSet known) {
    return GeoLayer.namesAxes(file)
        ? Optional.empty()
        : Optional.of(layer(file).positions(file, known));
  }

  @Override
  public Optional<MapTable> maps(InputFile file, NodeSet known) {
    InputFile table = table(file).orElseThrow(() -> missing(file, "attributes are in a .dbf"));
    return Optional.of(DbaseFile.read(table).attributes().toMaps("dBase", known, file));
  }

  private static GeoLayer layer(InputFile file) {
    boolean isMain = file.start().startsWith(FILE_CODE) && !Siblings.hasExtension(file, "shx");
    List<Geometry> shapes =
        ShapeRecords.read(
            isMain
                ? file
                : Siblings.withExtension(file, "shp")
                    .orElseThrow(() -> missing(file, "shapes are in a .shp")),
            Siblings.withExtension(file, "shx")
                .filter(index -> index.start().startsWith(FILE_CODE)));
    String system =
        Siblings.withExtension(file, "prj")
            .map(InputFile::start)
            .filter(text -> !text.isBlank())
            .orElse(ReferenceSystem.ANY_PLANE);
    Optional<DbaseFile> table = table(file).map(DbaseFile::read);
    return ReferenceSystem.layer(
        system,
        FORMAT,
        table.map(records -> records.withoutDeleted(shapes)).orElse(shapes),
        table
            .map(DbaseFile::attributes)
            .orElseGet(() -> new Attributes(Siblings.stem(file), shapes.size(), List.of())),
        file);
  }

  private static Optional<InputFile> table(InputFile file) {
    return DbaseFile.startsOne(file.start())
        ? Optional.of(file)
        : Siblings.withExtension(file, "dbf");
  }

  private static InputException missing(InputFile file, String where) {
    return file.error(
        "its " + where + " file of the same name, which is missing. Put that beside it");
  }
}
