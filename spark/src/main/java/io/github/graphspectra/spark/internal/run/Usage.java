package io.github.graphspectra.spark.internal.run;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.chebyshev.Vectorization;
import io.github.graphspectra.internal.wording.Wording;
import java.io.Serializable;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.CollectionAccumulator;

/** Gathers from the tasks what each executor has worked with. */
final class Usage implements Serializable {
  private static final long serialVersionUID = 1;

  /** The id of a task's executor, and its backend and loops. */
  private final CollectionAccumulator<String[]> tasks;

  Usage(JavaSparkContext context) {
    tasks = context.sc().collectionAccumulator();
  }

  /** Notes the task that calls it. */
  void note(ShiftOperator operator) {
    String means =
        "the backend %s (sparse loops: %s)"
            .formatted(operator.algebra().backendName(), Vectorization.describe());
    tasks.add(new String[] {SparkEnv.get().executorId(), means});
  }

  /** Returns a phrase such as "2 executors on the backend openblas (sparse loops: …)". */
  String describe() {
    Map<String, Set<String>> executors = new TreeMap<>();
    tasks
        .value()
        .forEach(task -> executors.computeIfAbsent(task[1], any -> new HashSet<>()).add(task[0]));
    return executors.entrySet().stream()
        .map(same -> Wording.count(same.getValue().size(), "executor") + " on " + same.getKey())
        .collect(Collectors.joining(", and "));
  }
}
