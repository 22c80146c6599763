package io.github.graphspectra.dataset;

import io.github.graphspectra.graph.Coordinates;
import io.github.graphspectra.graph.Labels;
import io.github.graphspectra.graph.NearestNeighbors;
import io.github.graphspectra.io.internal.array.MatFile;
import io.github.graphspectra.io.internal.array.NumericArray;
import io.github.graphspectra.signal.Signals;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Joins the two weather files. Each has {@code value}, stations by hours, and a cell {@code info}.
 * The humidity file has fewer stations, and only the temperature file has all the names.
 */
final class BrestWeather {
  private static final String ID = "info{1}";
  private static final String NAME = "info{2}";
  private static final String NORTH = "info{3}";
  private static final String EAST = "info{4}";
  private static final String ALTITUDE = "info{5}";

  private static final int NEIGHBOURS = 6;
  private static final double ALTITUDE_FACTOR = 5;

  private BrestWeather() {}

  static Datasets.Weather read(Path temperatureFile, Path humidityFile) {
    MatFile temperature = MatFile.read(temperatureFile);
    MatFile humidity = MatFile.read(humidityFile);
    int[] stations = ids(humidity).stream().mapToInt(ids(temperature)::indexOf).toArray();
    List<String> names =
        Arrays.stream(stations)
            .mapToObj(i -> temperature.text(NAME + "{" + (i + 1) + "}"))
            .toList();
    Coordinates coordinates =
        Coordinates.of(
            Labels.of(names),
            Arrays.stream(stations)
                .mapToObj(i -> position(temperature, i))
                .toArray(double[][]::new));
    return new Datasets.Weather(
        NearestNeighbors.of(NEIGHBOURS).scale(1, 1, ALTITUDE_FACTOR).graph(coordinates),
        coordinates,
        readings(temperature, Arrays.stream(stations)),
        readings(humidity, IntStream.range(0, stations.length)));
  }

  private static List<Long> ids(MatFile file) {
    NumericArray ids = file.array(ID);
    return IntStream.range(0, ids.rows()).mapToObj(row -> (long) ids.get(row, 0)).toList();
  }

  private static double[] position(MatFile file, int station) {
    return Stream.of(EAST, NORTH, ALTITUDE)
        .mapToDouble(axis -> file.array(axis).get(station, 0))
        .toArray();
  }

  private static Signals readings(MatFile file, IntStream stations) {
    NumericArray values = file.array("value");
    return Signals.of(
        stations.mapToObj(station -> hours(values, station)).toArray(double[][]::new));
  }

  private static double[] hours(NumericArray values, int station) {
    return IntStream.range(0, values.columns())
        .mapToDouble(hour -> values.get(station, hour))
        .toArray();
  }
}
