package io.github.graphspectra.formats.internal.geo;

import io.github.graphspectra.io.spi.FileFormat;
import io.github.graphspectra.io.spi.GraphData;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.io.spi.Positions;
import java.util.Optional;
import java.util.regex.Pattern;

/** A GeoJSON collection of features (RFC 7946). */
public final class GeoJsonFormat implements FileFormat {
  private static final Pattern START =
      Pattern.compile("(?s)\\P{ASCII}{0,3}\\s*\\{.*?(\"Feature(Collection)?\"|\"features\"\\s*:)");

  /** Is called by the service loader. */
  public GeoJsonFormat() {}

  @Override
  public boolean recognizes(InputFile file) {
    return START.matcher(file.start()).lookingAt();
  }

  @Override
  public Optional<GraphData> graph(InputFile file) {
    return Optional.of(GeoJsonParser.read(file).layer().graph(file));
  }

  @Override
  public Optional<Positions> positions(InputFile file, NodeSet known) {
    return GeoLayer.namesAxes(file)
        ? Optional.empty()
        : Optional.of(GeoJsonParser.read(file).layer().positions(file, known));
  }

  @Override
  public Optional<MapTable> maps(InputFile file, NodeSet known) {
    return Optional.of(
        GeoJsonParser.read(file).attributes().toMaps(GeoJsonParser.FORMAT, known, file));
  }
}
