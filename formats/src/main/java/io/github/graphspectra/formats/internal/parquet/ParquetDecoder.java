package io.github.graphspectra.formats.internal.parquet;

import io.github.graphspectra.formats.internal.file.Siblings;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.TableDecoder;
import java.io.IOException;
import java.io.InputStream;

/**
 * Apache Parquet. Apache's library gives the metadata. Its readers of columns cannot be on the
 * module path, since their jars share packages.
 */
public final class ParquetDecoder implements TableDecoder {
  /** Is called by the service loader. */
  public ParquetDecoder() {}

  /** No text has the byte that starts the first header. */
  @Override
  public boolean recognizes(InputFile file) {
    return file.start().startsWith("PAR1\025");
  }

  @Override
  public InputStream open(InputFile file) throws IOException {
    Siblings.requireUnpacked(file);
    return ParquetText.open(file);
  }
}
