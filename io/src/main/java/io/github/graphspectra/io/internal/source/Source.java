package io.github.graphspectra.io.internal.source;

import io.github.graphspectra.InputException;
import io.github.graphspectra.Notice;
import io.github.graphspectra.Remedy;
import io.github.graphspectra.Setting;
import io.github.graphspectra.internal.job.Lazy;
import io.github.graphspectra.internal.job.Workers;
import io.github.graphspectra.internal.wording.Remedies;
import io.github.graphspectra.internal.wording.Wording;
import io.github.graphspectra.io.internal.list.Categories;
import io.github.graphspectra.io.spi.InputFile;
import io.github.graphspectra.io.spi.TableDecoder;
import io.github.graphspectra.matrix.DenseMatrix;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A file being read, with what the user said about it. It gives its name to every error and
 * warning. A path such as {@code data.mat#A} has a selector, which a reader must take.
 */
public final class Source implements InputFile {
  private static final long FREE_UNPACKED_BYTES = 256 << 20;
  private static final int MOST_COMPRESSION = 200;
  private static final int MOST_WARNINGS = 20;
  private static final int BUFFER_BYTES = 1 << 16;

  private final String name;
  private final Path file;
  private final List<Notice> warnings;
  private final Hints hints;
  private String selector;
  private String part = "";
  private Notice doubt = Notice.of("");
  private @Nullable String start;
  private String unit = "";
  private List<String> labelColumns = List.of();

  /** The file for which one of our parsers works, if another module has asked for that. */
  private Optional<InputFile> principal = Optional.empty();

  private Lazy<Optional<TableDecoder>> decoder = new Lazy<>(this::findDecoder);
  private int warningCount;
  private long allowance = FREE_UNPACKED_BYTES;

  /** Names a file, whose warnings are to be added to {@code warnings}. */
  public Source(Path path, List<Notice> warnings) {
    this(path, warnings, new Hints(Map.of(), new HashSet<>()));
  }

  /** Names a file about which the user has said something. */
  public Source(Path path, List<Notice> warnings, Hints hints) {
    this(path.toString(), SplitPath.of(path), warnings, hints);
  }

  private Source(String name, SplitPath path, List<Notice> warnings, Hints hints) {
    this.name = name;
    this.warnings = warnings;
    this.hints = hints;
    file = path.file();
    selector = path.selector();
  }

  /** Returns a source for one of our parsers, which knows only what any format can ask a file. */
  public static Source parsing(InputFile file) {
    Source source = new Source(file.path(), new ArrayList<>());
    source.principal = Optional.of(file);
    return source;
  }

  /** Returns what stands for several files in messages, and for {@code path} in names. */
  public static Source joining(List<Source> files, Path path) {
    Source first = files.get(0);
    String names = String.join(" and ", files.stream().map(Source::name).toList());
    Source joined = new Source(names, new SplitPath(path, ""), first.warnings, first.hints);
    joined.unit = first.unit;
    return joined;
  }

  private Source undecoded() {
    Source plain = new Source(name, new SplitPath(file, ""), warnings, hints);
    plain.decoder = new Lazy<>(Optional::empty);
    return plain;
  }

  private Optional<TableDecoder> findDecoder() {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    Source plain = undecoded();
    for (TableDecoder candidate : ServiceLoader.load(TableDecoder.class)) {
      if (candidate.recognizes(plain)) {
        return Optional.of(candidate);
      }
    }
    return Optional.empty();
  }

  @Override
  public <T> T read(Parser<T> parser) {
    if (!Files.exists(file)) {
      throw error("no such file. Check the path");
    }
    if (Files.isDirectory(file)) {
      throw error(UnreadFormats.ofFolder(file));
    }
    return guard(() -> parse(parser));
  }

  private <T> T parse(Parser<T> parser) throws IOException {
    if (decoder.get().isPresent()) {
      try (InputStream text = decoder.get().get().open(undecoded())) {
        return parser.parse(new BufferedInputStream(text, BUFFER_BYTES));
      }
    }
    try (InputStream packed = new BufferedInputStream(open(), BUFFER_BYTES)) {
      allowance = Math.max(FREE_UNPACKED_BYTES, MOST_COMPRESSION * Files.size(file));
      if (!Format.isGzip(packed)) {
        return parser.parse(packed);
      }
      try (InputStream bytes = unpacked(new GzipMembers(packed))) {
        return parser.parse(new BufferedInputStream(bytes, BUFFER_BYTES));
      }
    }
  }

  /** A channel's stream seeks, which a pipe cannot do. */
  private InputStream open() throws IOException {
    if (!Files.isReadable(file)) {
      throw new AccessDeniedException("permission denied");
    }
    return file.getFileSystem().equals(FileSystems.getDefault())
        ? new FileInputStream(file.toFile())
        : Files.newInputStream(file);
  }

  /** Work on a file. */
  @FunctionalInterface
  public interface FileWork<T> {
    /** Does the work. */
    T run() throws IOException;
  }

  /** Does work on the file, and turns each failure into an input error. */
  public <T> T guard(FileWork<T> work) {
    try {
      return work.run();
    } catch (EOFException e) {
      throw error("the file ends too early. Copy or export it again", e);
    } catch (CharacterCodingException e) {
      throw error("its text is not all in one encoding. Save it as UTF-8", e);
    } catch (IOException e) {
      Workers.stopIfInterrupted();
      throw error("the file cannot be read (" + e.getMessage() + "). Copy or export it again", e);
    } catch (OutOfMemoryError e) {
      throw tooLarge(e);
    }
  }

  @Override
  public String start() {
    if (start == null) {
      start = Files.isDirectory(file) ? "" : read(bytes -> Format.peek(bytes, BUFFER_BYTES));
    }
    return start;
  }

  /** Returns whether this is a file or folder that can be read twice, as a pipe cannot. */
  public boolean isStored() {
    return Files.isRegularFile(file) || Files.isDirectory(file);
  }

  @Override
  public InputStream unpacked(InputStream bytes) {
    return new UnpackedStream(bytes, this);
  }

  /** Charges bytes to the allowance for unpacking, and refuses the file beyond it. */
  public void countUnpacked(int bytes) {
    allowance -= bytes;
    if (allowance < 0) {
      throw error(
          "it unpacks beyond the size limit of 256 MiB or 200 times its own size, whichever is"
              + " more. If it is genuine, save it without compression");
    }
  }

  @Override
  public Source companion(Path path) {
    return new Source(path, warnings, hints);
  }

  /** Returns the path as the user gave it. */
  public String name() {
    return name;
  }

  @Override
  public Path path() {
    return file;
  }

  @Override
  public String selector() {
    return selector;
  }

  @Override
  public void leaveSelector(String rest) {
    selector = rest;
  }

  /** Notes the sheet or variable that is read, as in "sheet 2024". */
  public void notePart(String description) {
    part = description + ", ";
  }

  /** Returns how the file was read, after the sheet or variable that was. */
  public String account(String form) {
    return part + form;
  }

  /** Refuses what no reader took of the selector. */
  public void refuseUnusedSelector() {
    if (!selector.isEmpty()) {
      throw error(
          "#"
              + Wording.shorten(selector)
              + " would be ignored, as it names no part that this file"
              + " can give here",
          Remedy.of("leave it out"),
          Remedy.of("name a graph's columns of ends", Setting.EDGE_COLUMNS),
          Remedy.of("name its weights", Setting.WEIGHT_COLUMN));
    }
  }

  /** Returns the value of a hint, which the caller must honour. */
  public <T> Optional<T> use(Hint<T> hint) {
    return hints.use(hint);
  }

  /** Returns the value of a hint, for a caller that has yet to see whether it applies. */
  public <T> Optional<T> peek(Hint<T> hint) {
    return hints.peek(hint);
  }

  @Override
  public Optional<String> labelColumn() {
    return use(Hint.LABEL_COLUMN);
  }

  @Override
  public Optional<Charset> encoding() {
    return principal.isPresent() ? principal.get().encoding() : use(Hint.ENCODING);
  }

  @Override
  public boolean holdsDistances() {
    return peek(Hint.DISTANCES).orElse(false);
  }

  @Override
  public void stateUnit(String stated) {
    unit = stated;
  }

  /** Returns the unit of the file's positions, or an empty string. */
  public String unit() {
    return unit;
  }

  @Override
  public void stateLabelColumns(List<String> names) {
    labelColumns = List.copyOf(names);
  }

  /** Returns the columns that label the rows according to the file's format, or none. */
  public List<String> labelColumns() {
    return labelColumns;
  }

  @Override
  public boolean mayNameSamples(String column) {
    return StackedSamples.mayBeNamedBy(column, this);
  }

  @Override
  public boolean checkSamples(Map<String, List<String>> columns, DenseMatrix positions) {
    List<Categories> named = new ArrayList<>();
    columns.forEach((column, cells) -> named.add(Categories.of(column, cells)));
    return StackedSamples.check(this, named, positions);
  }

  /** Warns of a guess that may be behind any error, and repeats it in each. */
  public void doubt(String guess, Remedy remedy) {
    doubt = Notice.of(" Also, " + guess + ".", remedy);
    warn(guess, remedy);
  }

  /** Takes over the doubt of another mention of this file, without warning of it again. */
  public void doubtAs(Source other) {
    doubt = other.doubt;
  }

  /** Returns the error for a file with several parts, of which none or a wrong one was named. */
  public InputException choiceError(String kind, List<String> choices) {
    String problem = selector.isEmpty() ? "more than one " + kind + " fits" : "no such " + kind;
    if (choices.isEmpty()) {
      return error("no " + kind + " fits");
    }
    return error(
        problem
            + ". Name one of "
            + Wording.list(choices)
            + " after the file, as in "
            + file
            + "#"
            + Wording.shorten(choices.get(0)));
  }

  /** Returns the error for a file that is within the limits, but beyond the heap. */
  public InputException tooLarge(OutOfMemoryError cause) {
    return new InputException(
        placed("", Notice.of("the data do not fit in memory", Remedies.LARGER_HEAP)), cause);
  }

  @Override
  public InputException error(String message) {
    return errorAt("", message);
  }

  @Override
  public InputException error(String problem, Remedy first, Remedy... more) {
    return errorAt("", Notice.of(problem, first).or(more));
  }

  @Override
  public InputException error(String message, Throwable cause) {
    return new InputException(placed("", Notice.of(message)), cause);
  }

  /** Returns an error about a line, or about the whole file if the line is 0. */
  public InputException error(int line, String problem, Remedy... remedies) {
    return errorAt(line == 0 ? "" : "line " + line, problem, remedies);
  }

  /** Returns an error about a place, such as "line 3, column 2". */
  public InputException errorAt(String place, String problem, Remedy... remedies) {
    return errorAt(place, Notice.of(problem, remedies));
  }

  /** Returns an error about a place, or about the whole file if the place is empty. */
  public InputException errorAt(String place, Notice notice) {
    return new InputException(placed(place, notice));
  }

  private Notice placed(String place, Notice notice) {
    String where = place.isEmpty() ? name : name + ", " + place;
    return new Notice(
        where + ": " + notice.problem() + "." + doubt.problem(),
        Stream.concat(notice.remedies().stream(), doubt.remedies().stream()).distinct().toList());
  }

  @Override
  public void warn(String message) {
    warn(Notice.of(message));
  }

  @Override
  public void warn(String problem, Remedy first, Remedy... more) {
    warn(Notice.of(problem, first).or(more));
  }

  /** Records a warning about the file. */
  public void warn(Notice notice) {
    if (principal.isPresent()) {
      Remedy[] remedies = notice.remedies().toArray(Remedy[]::new);
      if (remedies.length == 0) {
        principal.get().warn(notice.problem());
      } else {
        principal
            .get()
            .warn(notice.problem(), remedies[0], Arrays.copyOfRange(remedies, 1, remedies.length));
      }
      return;
    }
    Notice warning = new Notice(name + ": " + notice.problem() + ".", notice.remedies());
    if (warningCount < MOST_WARNINGS && !warnings.contains(warning)) {
      warningCount++;
      warnings.add(warning);
    }
  }
}
