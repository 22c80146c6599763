package io.github.graphspectra.formats.internal.tissue;

import io.github.graphspectra.io.internal.table.Role;
import io.github.graphspectra.io.spi.InputFile;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The header of a table of cells, and the instrument that wrote it.
 *
 * @param isAsWritten whether it is still the first line, with commas, and not saved in another way
 */
record CellTable(Instrument instrument, List<String> header, boolean isAsWritten) {
  private static final List<String> COSMX_KEY = List.of("fov", "cell_ID");
  private static final List<String> COSMX_AXES = List.of("CenterX_global_px", "CenterY_global_px");

  /** A title may stand above the header. */
  private static final int LINES_SEARCHED = 10;

  private static final Pattern TELLING_WORD = Pattern.compile("(?i)fov|centroid|blank");
  private static final Pattern DELIMITER = Pattern.compile("[,;\\t] *");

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

  /** Knows a table by its header, of which a long one has only its start here. */
  static Optional<CellTable> of(InputFile file) {
    List<String> lines = file.start().lines().limit(LINES_SEARCHED).toList();
    for (int number = 0; number < lines.size(); number++) {
      String line = lines.get(number);
      if (TELLING_WORD.matcher(line).find()) {
        List<String> header =
            List.of(DELIMITER.split(line.replaceAll("^\\P{ASCII}{3}|\"", ""), -1));
        boolean isAsWritten = number == 0 && !line.contains(";") && !line.contains("\t");
        Optional<CellTable> table =
            instrument(header).map(kind -> new CellTable(kind, header, isAsWritten));
        if (table.isPresent()) {
          return table;
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<Instrument> instrument(List<String> header) {
    Set<String> names = header.stream().map(Role::key).collect(Collectors.toSet());
    // Tables of transcripts and of outlines have several rows for a cell.
    if (names.containsAll(List.of("fov", "cellid")) && !names.contains("xglobalpx")) {
      return Optional.of(Instrument.COSMX);
    }
    if (names.containsAll(List.of("cellid", "xcentroid", "ycentroid", "transcriptcounts"))) {
      return Optional.of(Instrument.XENIUM);
    }
    boolean isOfMerscope =
        Role.key(header.get(0)).matches("|x|cell|entityid")
            && !names.contains("y")
            && (names.containsAll(List.of("fov", "volume", "centerx", "centery"))
                || header.stream().anyMatch(name -> name.matches("Blank[-.]\\d+")));
    return isOfMerscope ? Optional.of(Instrument.MERSCOPE) : Optional.empty();
  }

  /** Returns the header's own spelling of a name, or else the name. */
  private String spelled(String name) {
    return header.contains(name)
        ? name
        : header.stream()
            .filter(own -> Role.key(own).equals(Role.key(name)))
            .findFirst()
            .orElse(name);
  }

  /** Returns the columns that label a cell, by name or by number. */
  List<String> key() {
    return switch (instrument) {
      case COSMX -> COSMX_KEY.stream().map(this::spelled).toList();
      case MERSCOPE -> List.of("1");
      case XENIUM -> List.of();
    };
  }

  /** Returns the columns of positions, where the reader of tables would not find them. */
  List<String> axes() {
    return has(COSMX_AXES.get(0)) ? COSMX_AXES.stream().map(this::spelled).toList() : List.of();
  }

  boolean hasPositions() {
    return Stream.of(COSMX_AXES.get(0), "center_x", "x_centroid").anyMatch(this::has);
  }

  private boolean has(String name) {
    return header.contains(spelled(name));
  }
}
