package io.github.graphspectra.io.internal.source;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Names the formats that are not read, so that none is taken for text or called damaged. */
final class UnreadFormats {
  private static final String TO_CSV = "Export the data as CSV";
  private static final String UNPACK = "Unpack it, and name the file inside";
  private static final String FROM_ZARR =
      "Convert it in Python, as with anndata.read_zarr(STORE).write_h5ad(FILE) or numpy.save";
  private static final String TO_NIFTI = "Convert it to NIfTI";
  private static final String TO_GEOJSON =
      "Export the layer as a GeoPackage, GeoJSON or a shapefile";
  private static final String ANY_NAME = "";

  /**
   * A format, with patterns for the start of its files and for the end of their names. The start
   * alone decides wherever no table could have it.
   */
  private record Signature(String start, String ending, String name, String remedy) {
    boolean fits(String bytes, String file) {
      return Pattern.compile(start, Pattern.DOTALL).matcher(bytes).lookingAt()
          && (ending.isEmpty() || file.matches(".*" + ending));
    }
  }

  private static final List<Signature> SIGNATURES =
      List.of(
          new Signature(
              "\\xd0\\xcf\\x11\\xe0",
              ANY_NAME,
              "an old or encrypted Excel file",
              "Save it as .xlsx or CSV"),
          new Signature(
              "PK.{28}mimetype.{0,64}opendocument",
              ANY_NAME,
              "an OpenDocument file",
              "Save it as .xlsx or CSV"),
          new Signature("PK", "\\.xlsb", "a binary Excel workbook", "Save it as .xlsx or CSV"),
          new Signature("PK", "\\.(docx|pptx)", "an Office document", TO_CSV),
          new Signature("PK", "\\.zarr\\.zip", "a zipped Zarr store", FROM_ZARR),
          new Signature(
              "PK.*(\\.z(group|array|attrs)|zarr\\.json)",
              ANY_NAME,
              "a zipped Zarr store",
              FROM_ZARR),
          new Signature("\\s*\\{.*\"zarr_format\"", ANY_NAME, "part of a Zarr store", FROM_ZARR),
          new Signature("PARE.*\\x00", ANY_NAME, "encrypted Parquet", "Save it without encryption"),
          new Signature("ARROW1\\x00|FEA1\\x00", ANY_NAME, "Arrow or Feather", TO_CSV),
          new Signature(
              "[XB]\\n(\\x00{3}[\\x02\\x03]|[\\x02\\x03]\\x00{3})|A\\n[23]\\n\\d{6}\\n\\d{6}\\n",
              ANY_NAME, "R's RDS format", TO_CSV),
          new Signature("RD[XAB][23]\\n[XAB]\\n", ANY_NAME, "R's RData format", TO_CSV),
          new Signature(
              "\\x80[\\x02-\\x05][^\\x00]", ANY_NAME, "a Python pickle", TO_CSV + " or .npy"),
          new Signature("<stata_dta>", ANY_NAME, "a Stata file", TO_CSV),
          new Signature("[\\x68-\\x73][\\x01\\x02]\\x01", "\\.dta", "a Stata file", TO_CSV),
          new Signature("\\$FL[23]@", ANY_NAME, "an SPSS file", TO_CSV),
          new Signature(
              "\\x00{12}\\xc2\\xea\\x81\\x60|HEADER RECORD\\*{7}", ANY_NAME, "a SAS file", TO_CSV),
          new Signature("SQLite format 3\\x00", ANY_NAME, "an SQLite database", TO_CSV),
          new Signature("fgb\\x03", ANY_NAME, "FlatGeobuf", TO_GEOJSON),
          new Signature("\\s*\\{.*\"Topology\"", ANY_NAME, "TopoJSON", TO_GEOJSON),
          new Signature("\\s*(<\\?xml[^>]*>\\s*)?<kml", ANY_NAME, "KML", TO_GEOJSON),
          new Signature(
              "\\s*(<\\?xml[^>]*>\\s*)?<gexf", ANY_NAME, "GEXF", "Export the graph as GraphML"),
          new Signature("CDF[\\x01\\x02\\x05]", ANY_NAME, "NetCDF", TO_CSV),
          new Signature("\\x0e\\x03\\x13\\x01", ANY_NAME, "HDF4", TO_CSV),
          new Signature(
              "II[*+]\\x00|MM\\x00[*+]",
              ANY_NAME,
              "a TIFF or GeoTIFF image",
              "Turn a raster into a table of x, y and its values with gdal_translate -of XYZ IN.tif OUT.csv"),
          new Signature("\\x89PNG|\\xff\\xd8\\xff", ANY_NAME, "a PNG or JPEG image", TO_CSV),
          new Signature("%PDF-\\d", ANY_NAME, "a PDF document", TO_CSV),
          new Signature(
              "\\xff\\xff\\xfd",
              ANY_NAME,
              "a FreeSurfer surface of quadrangles",
              "Convert it with mris_convert"),
          new Signature(".{128}DICM\\x02\\x00", ANY_NAME, "DICOM", TO_NIFTI),
          new Signature("NRRD000\\d\\R", ANY_NAME, "NRRD", TO_NIFTI),
          new Signature(
              "ply\\Rformat |# vtk DataFile", ANY_NAME, "a PLY or VTK mesh", "Convert it to GIFTI"),
          new Signature(
              "# Created by Octave",
              ANY_NAME,
              "Octave's text format",
              "Save it again with save -v7"),
          new Signature(".{0,3}\\x00", "\\.mat", "MAT v4", "Save it again with save -v7"),
          new Signature(".{257}ustar", ANY_NAME, "a tar archive", UNPACK),
          new Signature("BZh[1-9]1AY&SY", ANY_NAME, "a bzip2 file", UNPACK),
          new Signature("\\xfd7zXZ\\x00", ANY_NAME, "an xz file", UNPACK),
          new Signature("\\x28\\xb5\\x2f\\xfd", ANY_NAME, "a Zstandard file", UNPACK),
          new Signature("\\x04\\x22\\x4d\\x18", ANY_NAME, "an LZ4 file", UNPACK),
          new Signature("7z\\xbc\\xaf|Rar!\\x1a", ANY_NAME, "a 7-Zip or RAR archive", UNPACK),
          new Signature(
              "\\x00\\x05\\x16\\x07",
              ANY_NAME,
              "macOS's AppleDouble companion of a file",
              "Name the file without the ._"),
          new Signature(
              "version https://git-lfs",
              ANY_NAME,
              "a Git LFS pointer",
              "Fetch the file itself with git lfs pull"));

  private UnreadFormats() {}

  /** Refuses a file by its first bytes, of which each is a character. */
  static void refuse(String start, Source source) {
    String file = source.path().toString().toLowerCase(Locale.ROOT);
    for (Signature format : SIGNATURES) {
      if (format.fits(start, file)) {
        throw source.error("this is " + format.name() + ", which is not read. " + format.remedy());
      }
    }
  }

  /** Returns what to say of a folder that was named as a file. */
  static String ofFolder(Path folder) {
    if (Stream.of(".zgroup", ".zarray", ".zattrs", "zarr.json")
        .map(folder::resolve)
        .anyMatch(Files::exists)) {
      return "this is a Zarr store, which is not read. " + FROM_ZARR;
    }
    return Files.exists(folder.resolve("gdb"))
        ? "this is a file geodatabase, which is not read. " + TO_GEOJSON
        : "this is a folder. Name a file in it";
  }
}
