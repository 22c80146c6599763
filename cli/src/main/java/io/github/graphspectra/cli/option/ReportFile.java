package io.github.graphspectra.cli.option;

import io.github.graphspectra.report.Report;
import java.nio.file.Path;
import java.util.List;

/** Writes a command's report, with what was read and the line that runs it again. */
public final class ReportFile {
  private ReportFile() {}

  /** Takes a line for each file that was read. */
  public static void write(Report report, List<String> taken, Path file, CommonOptions common) {
    common.terminal().working("Drawing the report");
    for (int i = 0; i < taken.size(); i++) {
      report.detail("Input " + (i + 1), taken.get(i));
    }
    report.wording(common.terminal().advice()::text).command(common.commandLine()).write(file);
    common.terminal().note("Wrote " + file);
  }
}
