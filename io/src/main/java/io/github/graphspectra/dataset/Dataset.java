package io.github.graphspectra.dataset;

import java.util.List;

/** A public data set that {@link Datasets} can read. */
public enum Dataset {
  /** Météo-France's hourly temperature and humidity around Brest in January 2014. */
  BREST,
  /** The roads of Minnesota, from David Gleich's MatlabBGL. */
  MINNESOTA,
  /** Seoul's metro, compiled by Kim and Oh from Seoul Metro's distances. */
  SEOUL;

  /** Returns the names under which its files were published, and are looked for. */
  public List<String> fileNames() {
    return files().stream().map(PublishedFile::name).toList();
  }

  List<PublishedFile> files() {
    return switch (this) {
      case BREST -> List.of(PublishedFile.TEMPERATURE, PublishedFile.HUMIDITY);
      case MINNESOTA -> List.of(PublishedFile.ROADS);
      case SEOUL -> List.of(PublishedFile.METRO);
    };
  }
}
