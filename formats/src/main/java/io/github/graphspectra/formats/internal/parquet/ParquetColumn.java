package io.github.graphspectra.formats.internal.parquet;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.spi.InputFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.SchemaElement;

/**
 * A column with one value in each row.
 *
 * @param leaf its place among the chunks of a row group
 */
record ParquetColumn(SchemaElement schema, int leaf) {
  /** Returns those of a file, with any index of pandas first, as in its CSV file. */
  static List<ParquetColumn> of(FileMetaData footer, InputFile file) {
    Set<String> shapes = listed(footer, "geo", "columns");
    Set<String> index = listed(footer, "pandas", "index_columns");
    List<ParquetColumn> columns = new ArrayList<>();
    List<String> left = new ArrayList<>();
    int leaf = 0;
    long descendants = 0;
    for (SchemaElement element : footer.getSchema().stream().skip(1).toList()) {
      boolean isLeaf = element.getNum_children() <= 0 && element.isSetType();
      if (descendants > 0) {
        descendants--;
      } else if (isLeaf
          && element.getRepetition_type() != FieldRepetitionType.REPEATED
          && !shapes.contains(element.getName())) {
        columns.add(new ParquetColumn(element, leaf));
      } else {
        left.add(element.getName());
      }
      descendants += Math.max(0, element.getNum_children());
      leaf += isLeaf ? 1 : 0;
    }
    if (columns.isEmpty()) {
      throw file.error("no column has one number or text in each row. Save a flat table");
    }
    if (!left.isEmpty()) {
      file.warn("left out, as lists, records or shapes: " + Wording.list(left));
    }
    columns.sort(Comparator.comparing(column -> !index.contains(column.schema.getName())));
    return columns;
  }

  /**
   * Returns the texts or keys directly under one member of a library's own notes, which are JSON.
   */
  private static Set<String> listed(FileMetaData footer, String library, String member) {
    Set<String> names = new HashSet<>();
    for (KeyValue note :
        Objects.requireNonNullElse(footer.getKey_value_metadata(), List.<KeyValue>of())) {
      if (note.getKey().equals(library) && note.isSetValue()) {
        try (JsonParser json = new JsonFactory().createParser(note.getValue())) {
          while (json.nextToken() != null) {
            JsonStreamContext place = json.getParsingContext();
            if (place.getNestingDepth() == 2
                && member.equals(place.getParent().getCurrentName())
                && json.hasToken(place.inArray() ? JsonToken.VALUE_STRING : JsonToken.FIELD_NAME)) {
              names.add(json.getText());
            }
          }
        } catch (IOException malformed) {
          // The columns are sound without the notes.
          return Set.of();
        }
      }
    }
    return names;
  }

  String heading() {
    return schema.getName().replaceFirst("^__index_level_\\d+__$", "");
  }

  boolean mayBeNull() {
    return schema.getRepetition_type() == FieldRepetitionType.OPTIONAL;
  }
}
