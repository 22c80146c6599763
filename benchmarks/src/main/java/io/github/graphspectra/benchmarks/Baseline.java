package io.github.graphspectra.benchmarks;

import io.github.graphspectra.benchmarks.workload.InputFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One run of the SciPy program: its times, and the spectrum it printed. */
record Baseline(double wholeSeconds, double computeSeconds, String csv) {
  static final int BANDS = 100;

  private static final Pattern TIMES = Pattern.compile("read \\S+ s, compute (\\S+) s");

  /** An interpreter and its SciPy, whose version changes the times severalfold. */
  record Python(String command, String scipy) {}

  /** Returns the Python on the path, if it has SciPy. */
  static Optional<Python> findPython() throws InterruptedException {
    try {
      String script = "import scipy.sparse.linalg; print(scipy.__version__)";
      String version = new Command("python3", "-c", script).run().output().strip();
      return Optional.of(new Python("python3", "SciPy " + version));
    } catch (IOException e) {
      System.err.println("Install SciPy for the python3 on the path, to compare with it");
      return Optional.empty();
    }
  }

  static Baseline run(Python python, Path script, String solver, InputFiles files, int rounds)
      throws IOException, InterruptedException {
    Command.Timing run =
        new Command(python.command(), script, solver, files.edges(), files.x(), files.y(), BANDS)
            .median(rounds);
    Matcher times = TIMES.matcher(run.errors());
    if (!times.find()) {
      throw new IOException(script + " did not print \"read T s, compute T s\" to standard error");
    }
    return new Baseline(run.seconds(), Double.parseDouble(times.group(1)), run.output());
  }

  /** Returns our command for the same job. */
  static Command analyze(Path launcher, InputFiles files) {
    return new Command(
        launcher,
        "analyze",
        "--graph=" + files.edges(),
        "--x=" + files.x(),
        "--y=" + files.y(),
        "--bands=" + BANDS,
        "--band-rule=paper",
        "--center=none");
  }

  /** Returns how far another spectrum's CSD is from this one's, as a share of the largest. */
  double csdGap(String otherCsv) {
    double[] own = column(csv, "csd_re");
    double[] other = column(otherCsv, "csd_re");
    double gap = 0;
    double largest = 0;
    for (int band = 0; band < own.length; band++) {
      if (!Double.isNaN(other[band])) {
        gap = Math.max(gap, Math.abs(own[band] - other[band]));
        largest = Math.max(largest, Math.abs(own[band]));
      }
    }
    return gap / largest;
  }

  private static double[] column(String csv, String name) {
    List<List<String>> rows = csv.lines().map(line -> List.of(line.split(",", -1))).toList();
    int index = rows.get(0).indexOf(name);
    return rows.stream()
        .skip(1)
        .map(row -> row.get(index))
        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
        .toArray();
  }
}
