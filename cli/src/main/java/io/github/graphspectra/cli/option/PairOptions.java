package io.github.graphspectra.cli.option;

import io.github.graphspectra.io.MapReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which maps are compared with which, and the study that they come from. */
public final class PairOptions {
  @Option(
      names = "--with",
      paramLabel = "FILE",
      arity = "1..*",
      order = Order.FIRST,
      description = "Compare each of --maps with each of these, and not with one another.")
  private List<Path> with = new ArrayList<>();

  @Option(
      names = "--pairs",
      paramLabel = "FILE",
      order = Order.FIRST,
      description = "Compare only these pairs: two names of --maps in each row.")
  private @Nullable Path pairs;

  @Mixin private final SamplesOption samples = new SamplesOption();

  @Option(
      names = "--subjects",
      paramLabel = "FILE#COLUMN",
      order = Order.FIRST,
      description =
          "Each node's donor. Subjects are the units of the tests. Default: each sample is one.")
  private @Nullable Path subjects;

  @Option(
      names = "--groups",
      paramLabel = "FILE#COLUMN",
      order = Order.FIRST,
      description = "Each node's condition. Adds the test that a relation differs between groups.")
  private @Nullable Path groups;

  /** Returns whether the nodes lie in samples. */
  public boolean hasSamples() {
    return samples.isGiven();
  }

  /** Names their files, and keeps out of the advice what cannot go with them. */
  public void addTo(MapReader reader, Given given) {
    if (pairs != null) {
      given.ruleOut("--with");
    }
    if (!with.isEmpty()) {
      given.ruleOut("--pairs");
    }
    reader.with(with.toArray(Path[]::new));
    Optional.ofNullable(pairs).ifPresent(reader::pairs);
    samples.addTo(reader);
    Optional.ofNullable(subjects).ifPresent(reader::subjects);
    Optional.ofNullable(groups).ifPresent(reader::groups);
  }
}
