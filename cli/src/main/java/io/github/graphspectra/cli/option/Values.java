package io.github.graphspectra.cli.option;

import io.github.graphspectra.InputException;
import io.github.graphspectra.signal.TimeStep;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, and says in a user's words what is wrong with one. */
public final class Values {
  /** What Python and R mean by names that Java lacks, or takes for something else. */
  private static final Map<String, String> ENCODINGS =
      Map.of(
          "cp949",
          "x-windows-949",
          "uhc",
          "x-windows-949",
          "cp932",
          "windows-31j",
          "cp936",
          "GBK",
          "cp950",
          "x-windows-950",
          "utf8sig",
          "UTF-8",
          "utf8bom",
          "UTF-8",
          "latin1",
          "ISO-8859-1",
          "macroman",
          "x-MacRoman",
          "cp874",
          "x-windows-874");

  private Values() {}

  /** Makes every command of this parser read numbers, file names and choices our way. */
  public static void register(CommandLine parser) {
    parser.registerConverter(Double.class, Values::number);
    parser.registerConverter(double.class, Values::number);
    parser.registerConverter(Path.class, Values::path);
    parser.registerConverter(Charset.class, Values::charset);
    for (CommandLine command : parser.getSubcommands().values()) {
      for (OptionSpec option : command.getCommandSpec().options()) {
        if (option.type().isEnum()) {
          registerChoice(command, option.type());
        }
      }
    }
  }

  /** Returns how a user writes a constant, such as "drop-nodes" for {@code DROP_NODES}. */
  public static String word(Object constant) {
    return constant.toString().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the {@link #word} of each constant of an enum. */
  public static List<String> words(Class<?> choices) {
    return Arrays.stream(choices.getEnumConstants()).map(Values::word).toList();
  }

  private static <T> void registerChoice(CommandLine command, Class<T> choices) {
    command.registerConverter(
        choices,
        text -> {
          for (T choice : choices.getEnumConstants()) {
            if (word(choice).replace("-", "").equals(word(text).replace("-", ""))) {
              return choice;
            }
          }
          throw refusal(text, "one of " + String.join(", ", words(choices)));
        });
  }

  private static double number(String text) {
    try {
      double value = Double.parseDouble(text);
      if (Double.isFinite(value)) {
        return value;
      }
    } catch (NumberFormatException e) {
      throw refusal(text, "a number such as 0.5 or 1e-3");
    }
    throw refusal(text, "a finite number");
  }

  private static Path path(String text) {
    if (text.isEmpty()) {
      throw refusal(text, "a file name");
    }
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw refusal(text, "a file name that this system allows");
    }
  }

  private static Charset charset(String text) {
    try {
      String bare = text.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
      return Charset.forName(ENCODINGS.getOrDefault(bare, text));
    } catch (IllegalArgumentException e) {
      throw refusal(text, "an encoding such as windows-1251, EUC-KR or Shift_JIS");
    }
  }

  private static TypeConversionException refusal(String text, String wanted) {
    return new TypeConversionException("'" + text + "' is not " + wanted);
  }

  /** Reads a count of at least 1. */
  public static final class Count implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      if (!text.matches("0*[1-9][0-9]{0,8}")) {
        throw refusal(text, "a whole number from 1 to 999999999");
      }
      return Integer.valueOf(text);
    }
  }

  /** Reads a positive number with a unit of time, or without one. */
  public static final class Step implements ITypeConverter<TimeStep> {
    @Override
    public TimeStep convert(String text) {
      try {
        return TimeStep.parse(text);
      } catch (InputException e) {
        throw refusal(
            text, "a positive number with a unit of ms, s, min, h, d, w, mo or y, or with none");
      }
    }
  }

  /** Reads a finite number above 0. */
  public static final class Positive implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      double value = number(text);
      if (value <= 0) {
        throw refusal(text, "a positive number");
      }
      return value;
    }
  }
}
