package io.github.graphspectra.cli;

import picocli.CommandLine;
import picocli.CommandLine.Model.UsageMessageSpec;

/** The look that every command's help shares. */
final class HelpLayout {
  private static final int WIDTH = 100;
  private static final int OPTION_WIDTH = 28;

  private HelpLayout() {}

  static void apply(CommandLine command) {
    UsageMessageSpec usage = command.getCommandSpec().usageMessage();
    usage.width(WIDTH).longOptionsMaxWidth(OPTION_WIDTH).sortOptions(false);
    usage.abbreviateSynopsis(true).optionListHeading("%nOptions:%n");
    usage.commandListHeading("%nCommands:%n");
    command.getSubcommands().values().forEach(HelpLayout::apply);
  }
}
