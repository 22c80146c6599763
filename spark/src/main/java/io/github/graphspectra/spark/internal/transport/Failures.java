package io.github.graphspectra.spark.internal.transport;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.wording.Remedies;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkException;

/** Turns the failure of a Spark job into the exception that one machine would throw. */
public final class Failures {
  /** Takes the place of a larger heap, where that is an executor's. */
  private static final Remedy LARGER_EXECUTORS =
      Remedy.of("give the executors more memory, in Spark's setting spark.executor.memory");

  private Failures() {}

  private static <T extends Throwable> Optional<T> cause(Throwable failure, Class<T> type) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst();
  }

  private static Remedy moreMemory(SparkContext context) {
    return context.isLocal() ? Remedies.LARGER_HEAP : LARGER_EXECUTORS;
  }

  /** Returns a refusal with that remedy in the place of a larger heap. */
  public static InputException ofTasks(InputException refusal, SparkContext context) {
    List<Remedy> remedies =
        refusal.notice().remedies().stream()
            .map(remedy -> remedy.setting() == Setting.HEAP ? moreMemory(context) : remedy)
            .toList();
    return refusal(new Notice(refusal.notice().problem(), remedies), refusal);
  }

  /** As its cause, an executor's lack of memory would pass for the driver's. */
  private static InputException refusal(Notice notice, Exception behind) {
    InputException refusal = new InputException(notice);
    refusal.addSuppressed(behind);
    return refusal;
  }

  static RuntimeException of(Exception failure, SparkContext context) {
    if (cause(failure, InterruptedException.class).isPresent()) {
      Thread.currentThread().interrupt();
    }
    if (Thread.currentThread().isInterrupted()
        || ShutdownHookManager.get().isShutdownInProgress()) {
      return new CancellationException("The work was interrupted");
    }
    Optional<InputException> refusal = cause(failure, InputException.class);
    if (refusal.isPresent()) {
      return ofTasks(refusal.get(), context);
    }
    String reason = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    if (cause(failure, OutOfMemoryError.class).isPresent()
        || reason.contains("ExecutorLostFailure")
        || reason.contains("OutOfMemoryError")) {
      return refusal(
          Notice.of(
              "Spark's tasks failed as they do when their memory runs out",
              moreMemory(context),
              Remedy.of("look for another cause in their logs")),
          failure);
    }
    if (context.isStopped()) {
      return refusal(
          Notice.of(
              "Spark has stopped, as it does when its master %s does not answer or ends the job"
                  .formatted(context.master()),
              Remedy.of("check that address, and the master's log")),
          failure);
    }
    if (failure.getCause() == null && failure instanceof SparkException) {
      return refusal(
          Notice.of("Spark ended the job: " + reason, Remedy.of("check the cluster and its logs")),
          failure);
    }
    return failure instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException(reason, failure);
  }
}
