package io.github.graphspectra.cli;

import io.github.graphspectra.InputException;
import io.github.graphspectra.cli.option.CommonOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    description = "Show a command's options.",
    footer = {"%nExample:", "  graphspectra help analyze"})
final class HelpCommand implements Runnable {
  private final CommonOptions common;

  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec
  private CommandSpec self;

  @Parameters(arity = "0..1", paramLabel = "COMMAND", description = "Default: list the commands.")
  private @Nullable String name;

  HelpCommand(CommonOptions common) {
    this.common = common;
  }

  @Override
  public void run() {
    CommandLine root = self.root().commandLine();
    CommandLine command = name == null ? root : root.getSubcommands().get(name);
    if (command == null) {
      throw new InputException(
          "There is no command '%s'; choose from %s"
              .formatted(name, String.join(", ", root.getSubcommands().keySet())));
    }
    common.terminal().print(command.getUsageMessage());
  }
}
