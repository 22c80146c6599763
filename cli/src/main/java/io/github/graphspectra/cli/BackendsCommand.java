package io.github.graphspectra.cli;

import io.github.graphspectra.Notice;
import io.github.graphspectra.backend.BackendStatus;
import io.github.graphspectra.backend.Backends;
import io.github.graphspectra.cli.option.CommonOptions;
import io.github.graphspectra.internal.chebyshev.Vectorization;
import java.util.List;
import picocli.CommandLine.Command;

@Command(
    description = "List the linear-algebra backends, which would be chosen, and the sparse loops.",
    footer = {
      "%nExamples:",
      "  graphspectra backends",
      "  GRAPHSPECTRA_CLASSPATH=my-backend.jar graphspectra backends"
    })
final class BackendsCommand implements Runnable {
  private static final String ROW = "%-14s %8s  %s\n";

  private final CommonOptions common;

  BackendsCommand(CommonOptions common) {
    this.common = common;
  }

  @Override
  public void run() {
    List<BackendStatus> backends = Backends.statuses();
    StringBuilder table = new StringBuilder(ROW.formatted("backend", "priority", "status"));
    for (BackendStatus backend : backends) {
      table.append(ROW.formatted(backend.name(), backend.priority(), status(backend)));
    }
    common.terminal().print(table + "\nSparse loops: " + Vectorization.describe() + "\n");
    if (backends.stream().allMatch(backend -> backend.failure().isPresent())) {
      common
          .terminal()
          .warn(
              Notice.of(
                  "No backend loads, so only the Chebyshev solver can run. Put a backend's jars in lib/"
                      + " or in GRAPHSPECTRA_CLASSPATH."));
    }
  }

  private String status(BackendStatus backend) {
    boolean chosen =
        common.backend().map(backend.name()::equalsIgnoreCase).orElse(backend.chosen());
    return backend.failure().map(why -> "cannot load: " + why).orElse(chosen ? "chosen" : "ready");
  }
}
