package io.github.graphspectra.dataset;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * A file at one commit of a public repository.
 *
 * @param path the repository, the commit and the path within it
 * @param size the length in bytes
 * @param sha256 the checksum, in hexadecimal
 */
record PublishedFile(String path, int size, String sha256) {
  private static final String AUTHORS =
      "qsoon/graph-cross-spectral-analysis/df13ef079bb5739c662f3438f1575ef14e70e50b/Data/";
  private static final String PYGSP = "epfl-lts2/pygsp/4716b12c470c579e3f477f2d1c1d99752c73252d/";

  static final PublishedFile TEMPERATURE =
      new PublishedFile(
          AUTHORS + "stationary/meteo_molene_t.mat",
          41_190,
          "da4487de44dc70ebd8a32255f25a7dd13cd4867d9415142d5cdffe1cf41d25d1");
  static final PublishedFile HUMIDITY =
      new PublishedFile(
          AUTHORS + "stationary/meteo_molene_u.mat",
          10_851,
          "b3b0461b668dd678c6405575b5527d98b2218c45dc15f6d3528bedaa4e44dc01");
  static final PublishedFile METRO =
      new PublishedFile(
          AUTHORS + "seoulmetro/master_station_distance.csv",
          9_940,
          "4251f8767b67170f8e8d2fc25d279ab0eae30f8009c470c3edbd860b557fbf70");
  static final PublishedFile ROADS =
      new PublishedFile(
          PYGSP + "pygsp/data/pointclouds/minnesota.mat",
          39_301,
          "a3cbf534020de2e4cf10fe0d5ba57e903466f5712e757f74e28e0bb91027de08");

  String name() {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  boolean matches(byte[] content) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(content);
      return HexFormat.of().formatHex(digest).equals(sha256);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  boolean isIn(Path folder) {
    return Files.isRegularFile(folder.resolve(name()));
  }

  boolean isIntactIn(Path folder) {
    Path file = folder.resolve(name());
    try {
      return isIn(folder) && Files.size(file) == size && matches(Files.readAllBytes(file));
    } catch (IOException e) {
      throw new InputException("cannot read " + file + "; check its permissions", e);
    }
  }

  /** Returns the file in a folder, once it is known to be the published one. */
  Path verifiedIn(Path folder) {
    Path file = folder.resolve(name());
    if (!isIntactIn(folder)) {
      String fault = isIn(folder) ? "differs from the published file" : "is missing";
      throw new InputException(file + " " + fault, Remedy.of("download it", Setting.DOWNLOAD));
    }
    return file;
  }
}
