package io.github.graphspectra.cli;

import io.github.graphspectra.cli.option.CommonOptions;
import io.github.graphspectra.report.Report;
import java.nio.file.Path;
import java.util.List;

/** Writes a command's report, with what was read and the line that runs it again. */
final class ReportFile {
  private ReportFile() {}

  static void write(Report report, List<String> taken, Path file, CommonOptions common) {
    common.terminal().working("Drawing the report");
    for (int i = 0; i < taken.size(); i++) {
      report.detail("Input " + (i + 1), taken.get(i));
    }
    report.command(common.commandLine()).write(file);
    common.terminal().note("Wrote " + file);
  }
}
