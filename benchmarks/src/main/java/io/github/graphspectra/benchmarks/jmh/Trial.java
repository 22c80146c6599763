package io.github.graphspectra.benchmarks.jmh;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One benchmark method with one set of parameters, to be run by JMH in a new JVM. */
public final class Trial {
  private final ChainedOptionsBuilder options =
      new OptionsBuilder()
          .forks(1)
          .timeUnit(TimeUnit.SECONDS)
          .timeout(TimeValue.hours(2))
          .shouldFailOnError(true)
          .verbosity(VerboseMode.SILENT)
          .addProfiler(FigureProfiler.class);
  private final List<String> jvmOptions =
      new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
  private final StringBuilder title;

  /** Starts a trial of a method that is annotated as a benchmark. */
  public Trial(Class<?> benchmark, String method) {
    options.include(Pattern.quote(benchmark.getName() + "." + method) + "$");
    title = new StringBuilder(method);
    // The heap in use is counted in whole regions, which are coarse by default.
    jvmOptions.add("-XX:G1HeapRegionSize=1m");
  }

  /** Sets one of the benchmark's parameters. */
  public Trial with(String name, Object value) {
    options.param(name, value.toString());
    title.append(' ').append(name).append('=').append(value);
    return this;
  }

  /** Adds an option to those that the new JVM inherits. */
  public Trial withJvmOption(String option) {
    jvmOptions.add(option);
    return this;
  }

  /** Times single calls with no warm-up, as a user of the command meets them. */
  public Measurement cold(int calls) {
    options.mode(Mode.SingleShotTime).warmupIterations(0).measurementIterations(calls);
    return run();
  }

  /** Times repeated calls for some rounds, after warming up for one round more. */
  public Measurement warm(int rounds) {
    TimeValue round = TimeValue.milliseconds(200);
    options.mode(Mode.AverageTime).warmupIterations(rounds + 1).warmupTime(round);
    options.measurementIterations(rounds).measurementTime(round);
    return run();
  }

  private Measurement run() {
    options.jvmArgs(jvmOptions.toArray(String[]::new));
    System.err.print(title + ": ");
    try {
      Measurement measurement = measurement(new Runner(options.build()).runSingle());
      System.err.printf(Locale.ROOT, "%.3g s%n", measurement.seconds());
      return measurement;
    } catch (RunnerException e) {
      // One backend's failure, or one graph too large, should not cost the other results.
      Throwable cause = e.getCause();
      Throwable[] reasons = cause == null ? new Throwable[0] : cause.getSuppressed();
      System.err.println("failed: " + (reasons.length == 0 ? e : reasons[0]));
      return Measurement.NONE;
    }
  }

  private static Measurement measurement(RunResult run) {
    Map<Figure, Double> figures = new EnumMap<>(Figure.class);
    for (Figure figure : Figure.values()) {
      Result<?> result = run.getSecondaryResults().get(figure.name());
      if (result != null) {
        figures.put(figure, result.getScore());
      }
    }
    return new Measurement(run.getPrimaryResult().getStatistics().getPercentile(50), figures);
  }
}
