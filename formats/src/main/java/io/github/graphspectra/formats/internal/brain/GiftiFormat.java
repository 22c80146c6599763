package io.github.graphspectra.formats.internal.brain;

import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.io.spi.FileFormat;
import io.github.graphspectra.io.spi.GraphData;
import io.github.graphspectra.io.spi.Hemisphere;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.MapTable;
import io.github.graphspectra.io.spi.NodeSet;
import io.github.graphspectra.io.spi.Positions;
import java.io.IOException;
import java.util.Optional;
import java.util.regex.Pattern;

/** GIFTI 1.0: a surface, or data on the vertices of one. */
public final class GiftiFormat implements FileFormat {
  private static final Pattern START =
      Pattern.compile("(?s)\\P{ASCII}{0,3}\\s*(<[?!].*?)?<(!DOCTYPE\\s+)?GIFTI\\b");

  /** Is called by the service loader. */
  public GiftiFormat() {}

  @Override
  public boolean recognizes(InputFile file) {
    return START.matcher(file.start()).lookingAt();
  }

  @Override
  public Optional<GraphData> graph(InputFile file) {
    GiftiSurface surface = new GiftiSurface(GiftiFile.list(file));
    Positions vertices = surface.vertices();
    return Optional.of(
        new GraphData("GIFTI surface", vertices.nodes(), surface.sides(), Optional.of(vertices)));
  }

  @Override
  public Optional<Positions> positions(InputFile file, NodeSet known) {
    return Optional.of(new GiftiSurface(GiftiFile.list(file)).vertices());
  }

  @Override
  public Optional<MapTable> maps(InputFile file, NodeSet known) throws IOException {
    GiftiFile gifti = GiftiFile.list(file);
    if (gifti.hasLabels()) {
      file.warn(
          "it holds the codes of parcels, which were read as if they were measures",
          Remedy.of("give it as the atlas", Setting.PARCELS));
    }
    return Optional.of(GiftiMaps.of(gifti, known));
  }

  @Override
  public Optional<MapTable> categories(InputFile file, NodeSet known) throws IOException {
    GiftiFile gifti = GiftiFile.list(file);
    MapTable codes = GiftiMaps.of(gifti, known);
    return Optional.of(
        gifti.labelTable().isEmpty() || !gifti.hasLabels()
            ? codes
            : ParcelMaps.ofCodes(codes, map -> gifti.labelTable(), file));
  }

  @Override
  public Optional<Hemisphere> hemisphere(InputFile file) {
    return GiftiFile.list(file).hemisphere();
  }
}
