/** Readers for the files of particular fields. */
@SuppressWarnings("requires-automatic") // jHDF and JTS have stable names, but no declarations.
module io.github.graphspectra.formats {
  requires io.github.graphspectra.io;
  requires com.fasterxml.jackson.core;
  requires com.ning.compress.lzf;
  requires io.jhdf;
  requires java.xml;
  requires org.apache.commons.lang3;
  requires org.locationtech.jts;
  requires org.slf4j;
  requires static org.jspecify;

  provides io.github.graphspectra.io.spi.FileFormat with
      io.github.graphspectra.formats.internal.array.Mat73Format,
      io.github.graphspectra.formats.internal.array.NpzFormat,
      io.github.graphspectra.formats.internal.brain.GiftiFormat,
      io.github.graphspectra.formats.internal.brain.NiftiFormat,
      io.github.graphspectra.formats.internal.geo.GalFormat,
      io.github.graphspectra.formats.internal.geo.GeoJsonFormat,
      io.github.graphspectra.formats.internal.geo.GwtFormat,
      io.github.graphspectra.formats.internal.geo.ShapefileFormat,
      io.github.graphspectra.formats.internal.tissue.AnnDataFormat,
      io.github.graphspectra.formats.internal.tissue.TenXFileFormat,
      io.github.graphspectra.formats.internal.tissue.TenXFolderFormat,
      io.github.graphspectra.formats.internal.tissue.VisiumPositionsFormat;
}
