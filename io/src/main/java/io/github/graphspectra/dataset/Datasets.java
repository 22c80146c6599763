package io.github.graphspectra.dataset;

import io.github.graphspectra.InputException;
import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Graph;
import io.github.graphspectra.signal.Signals;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A folder that holds the public files behind Kim and Oh's experiments, under their published
 * names. A file is read only if its SHA-256 is that of the published one; a missing or altered file
 * is an {@link InputException}. Only {@link #download} touches the network.
 */
public final class Datasets {
  private static final URI GITHUB = URI.create("https://raw.githubusercontent.com/");

  private final Path folder;

  /**
   * Weather stations and their readings, with a realization for each of 744 hours, not centred.
   *
   * @param graph the 22 stations, each joined to its 6 nearest
   * @param coordinates east and north in hundreds of metres, and altitude in metres
   * @param temperature in kelvin
   * @param humidity relative, in percent
   */
  public record Weather(
      Graph graph, Coordinates coordinates, Signals temperature, Signals humidity) {}

  /**
   * A road network.
   *
   * @param graph the junctions and roads, every weight 1
   * @param coordinates longitude and latitude in degrees
   */
  public record Roads(Graph graph, Coordinates coordinates) {}

  private Datasets(Path folder) {
    this.folder = folder;
  }

  /** Looks in a folder, which need not exist yet. */
  public static Datasets in(Path folder) {
    return new Datasets(folder);
  }

  /** Looks in the folder graphspectra under $XDG_CACHE_HOME, or under ~/.cache without it. */
  public static Datasets inCache() {
    String cache = System.getenv("XDG_CACHE_HOME");
    Path root =
        cache == null || cache.isBlank()
            ? Path.of(System.getProperty("user.home"), ".cache")
            : Path.of(cache);
    return in(root.resolve("graphspectra"));
  }

  /** Returns the folder. */
  public Path folder() {
    return folder;
  }

  /** Returns whether the folder holds every file of a data set. */
  public boolean has(Dataset dataset) {
    return dataset.files().stream().allMatch(file -> file.isIn(folder));
  }

  /** Does {@link #download(Dataset, URI)} from raw.githubusercontent.com. */
  public List<Path> download(Dataset dataset) {
    return download(dataset, GITHUB);
  }

  /**
   * Fetches those files of a data set that are missing or altered. Each is verified, and then
   * appears whole.
   *
   * @param mirror a server that has each file at REPOSITORY/COMMIT/PATH below this address
   * @return the files written
   * @throws InputException if a file cannot be fetched, or is not the published one
   */
  public List<Path> download(Dataset dataset, URI mirror) {
    List<Path> written = new ArrayList<>();
    for (PublishedFile file : dataset.files()) {
      if (!file.isIntactIn(folder)) {
        Download.fetch(file, mirror, folder);
        written.add(folder.resolve(file.name()));
      }
    }
    return List.copyOf(written);
  }

  /** Reads {@link Dataset#BREST}. */
  public Weather brest() {
    return BrestWeather.read(
        PublishedFile.TEMPERATURE.verifiedIn(folder), PublishedFile.HUMIDITY.verifiedIn(folder));
  }

  /** Reads {@link Dataset#MINNESOTA}: 2,642 nodes and 3,303 edges, in two components. */
  public Roads minnesota() {
    return MinnesotaRoads.read(PublishedFile.ROADS.verifiedIn(folder));
  }

  /** Reads {@link Dataset#SEOUL}: 243 stations and 274 tracks, weighted by their length. */
  public Graph seoul() {
    return SeoulMetro.read(PublishedFile.METRO.verifiedIn(folder));
  }
}
