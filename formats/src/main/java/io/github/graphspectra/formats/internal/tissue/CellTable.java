package io.github.graphspectra.formats.internal.tissue;

import io.github.graphspectra.io.spi.InputFile;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The header of a table of cells, and the instrument that wrote it. */
record CellTable(Instrument instrument, List<String> header) {
  static final List<String> COSMX_KEY = List.of("fov", "cell_ID");
  static final List<String> COSMX_AXES = List.of("CenterX_global_px", "CenterY_global_px");

  enum Instrument {
    COSMX("CosMx", "px"),
    MERSCOPE("MERSCOPE", "µm"),
    XENIUM("Xenium", "µm");

    final String title;
    final String unit;

    Instrument(String title, String unit) {
      this.title = title;
      this.unit = unit;
    }
  }

  /** Knows a table by its first line, of which a long one has only its start here. */
  static Optional<CellTable> of(InputFile file) {
    String line = file.start().lines().findFirst().orElse("");
    List<String> header = List.of(line.replaceAll("^\\P{ASCII}{3}|\"", "").split(",", -1));
    return instrument(header).map(instrument -> new CellTable(instrument, header));
  }

  private static Optional<Instrument> instrument(List<String> header) {
    // Tables of transcripts and of outlines have several rows for a cell.
    if (header.containsAll(COSMX_KEY) && !header.contains("x_global_px")) {
      return Optional.of(Instrument.COSMX);
    }
    if (header.containsAll(List.of("cell_id", "x_centroid", "y_centroid", "transcript_counts"))) {
      return Optional.of(Instrument.XENIUM);
    }
    boolean isOfMerscope =
        header.get(0).matches("|X|cell|EntityID")
            && (header.containsAll(List.of("fov", "volume", "center_x", "center_y"))
                || header.stream().anyMatch(name -> name.matches("Blank[-.]\\d+")));
    return isOfMerscope ? Optional.of(Instrument.MERSCOPE) : Optional.empty();
  }

  /** Returns the columns that label a cell, by name or by number. */
  List<String> key() {
    return switch (instrument) {
      case COSMX -> COSMX_KEY;
      case MERSCOPE -> List.of("1");
      case XENIUM -> List.of();
    };
  }

  boolean hasPositions() {
    return Stream.of(COSMX_AXES.get(0), "center_x", "x_centroid").anyMatch(header::contains);
  }
}
