/** Readers for the files of particular fields. */
@SuppressWarnings("requires-automatic") // Several of the libraries have no declarations.
module io.github.graphspectra.formats {
  requires io.github.graphspectra.io;
  requires aircompressor;
  requires dec;
  requires java.sql;
  requires jdk.unsupported;
  requires org.xerial.sqlitejdbc;
  requires parquet.format.structures;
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
      io.github.graphspectra.formats.internal.brain.CiftiFormat,
      io.github.graphspectra.formats.internal.brain.GiftiFormat,
      io.github.graphspectra.formats.internal.brain.MghFormat,
      io.github.graphspectra.formats.internal.brain.NiftiFormat,
      io.github.graphspectra.formats.internal.freesurfer.AnnotationFormat,
      io.github.graphspectra.formats.internal.freesurfer.CurvFormat,
      io.github.graphspectra.formats.internal.freesurfer.LabelFormat,
      io.github.graphspectra.formats.internal.freesurfer.SubjectFolderFormat,
      io.github.graphspectra.formats.internal.freesurfer.SurfaceFormat,
      io.github.graphspectra.formats.internal.geo.GalFormat,
      io.github.graphspectra.formats.internal.geo.GeoJsonFormat,
      io.github.graphspectra.formats.internal.geo.GeoPackageFormat,
      io.github.graphspectra.formats.internal.geo.GwtFormat,
      io.github.graphspectra.formats.internal.geo.ShapefileFormat,
      io.github.graphspectra.formats.internal.tissue.AnnDataFormat,
      io.github.graphspectra.formats.internal.tissue.CellTableFormat,
      io.github.graphspectra.formats.internal.tissue.TenXFileFormat,
      io.github.graphspectra.formats.internal.tissue.TenXFolderFormat,
      io.github.graphspectra.formats.internal.tissue.VisiumPositionsFormat;
  provides io.github.graphspectra.io.spi.TableDecoder with
      io.github.graphspectra.formats.internal.freesurfer.StatsDecoder,
      io.github.graphspectra.formats.internal.parquet.ParquetDecoder;
}
