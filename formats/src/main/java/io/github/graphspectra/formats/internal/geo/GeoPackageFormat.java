package io.github.graphspectra.formats.internal.geo;

import io.github.graphspectra.io.spi.FileFormat;
import io.github.graphspectra.io.spi.GraphData;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.io.spi.Positions;
import java.io.IOException;
import java.util.Optional;

/** OGC GeoPackage, whose layers serve as shapefiles do. */
public final class GeoPackageFormat implements FileFormat {
  private static final int APPLICATION_ID_AT = 68;

  /** Is called by the service loader. */
  public GeoPackageFormat() {}

  @Override
  public boolean recognizes(InputFile file) {
    String start = file.start();
    return start.startsWith("SQLite format 3\0")
        && (start.startsWith("GP", APPLICATION_ID_AT) || start.contains("gpkg_contents"));
  }

  @Override
  public Optional<GraphData> graph(InputFile file) throws IOException {
    return Optional.of(GeoPackage.read(file, layer -> layer.shapes().graph(file)));
  }

  @Override
  public Optional<Positions> positions(InputFile file, NodeSet known) throws IOException {
    String selector = file.selector();
    return GeoPackage.read(
        file,
        layer -> {
          if (!GeoLayer.namesAxes(file)) {
            return Optional.of(layer.shapes().positions(file, known));
          }
          // The fields are read as maps, and those need the layer's name again.
          file.leaveSelector(selector);
          return Optional.empty();
        });
  }

  @Override
  public Optional<MapTable> maps(InputFile file, NodeSet known) throws IOException {
    return Optional.of(
        GeoPackage.read(file, layer -> layer.attributes().toMaps(layer.form(), known, file)));
  }
}
