package io.github.graphspectra.cli;

import io.github.graphspectra.cli.option.CommonOptions;
import io.github.graphspectra.cli.option.Values;
import java.util.List;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

@Command(
    description = "Print a script that completes commands and options in bash and zsh.",
    footer = {"%nExample:", "  source <(graphspectra completion)"})
final class CompletionCommand implements Runnable {
  private final CommonOptions common;

  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec
  private CommandSpec self;

  CompletionCommand(CommonOptions common) {
    this.common = common;
  }

  @Override
  public void run() {
    CommandLine root = self.root().commandLine();
    root.getSubcommands().values().forEach(command -> offerWords(command.getCommandSpec()));
    common.terminal().print(AutoComplete.bash(root.getCommandName(), root));
  }

  /** Left alone, picocli would offer the constants' Java names. */
  private static void offerWords(CommandSpec command) {
    for (OptionSpec option : List.copyOf(command.options())) {
      if (option.type().isEnum()) {
        command.remove(option);
        command.add(option.toBuilder().completionCandidates(Values.words(option.type())).build());
      }
    }
  }
}
