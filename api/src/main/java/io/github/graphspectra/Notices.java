package io.github.graphspectra;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.Collection;
import java.util.List;
import java.util.RandomAccess;
import java.util.stream.Stream;

/**
 * An immutable list of sentences that keeps the {@link Notice} behind each. The library's warnings,
 * doubts and findings are such lists, so {@code Notices.copyOf(result.warnings()).all()} gives
 * their remedies as data.
 */
public final class Notices extends AbstractList<String> implements RandomAccess, Serializable {
  private static final long serialVersionUID = 1;

  private final List<Notice> notices;

  private Notices(List<Notice> notices) {
    this.notices = notices;
  }

  /** Returns the list of these notices. */
  public static Notices from(Notice... notices) {
    return new Notices(List.of(notices));
  }

  /** Returns the list of these notices. */
  public static Notices from(Collection<Notice> notices) {
    return new Notices(List.copyOf(notices));
  }

  /** Returns a list that is of this class as it is. Any other's sentences get no remedies. */
  public static Notices copyOf(List<String> sentences) {
    return sentences instanceof Notices same
        ? same
        : new Notices(sentences.stream().map(Notice::of).toList());
  }

  /** Returns these notices, and then those of the others that are new. */
  public Notices union(List<String> others) {
    return new Notices(
        Stream.concat(notices.stream(), copyOf(others).notices.stream()).distinct().toList());
  }

  /** Returns the notices. */
  public List<Notice> all() {
    return notices;
  }

  @Override
  public String get(int index) {
    return notices.get(index).toString();
  }

  @Override
  public int size() {
    return notices.size();
  }

  @Override
  public Notices subList(int from, int to) {
    return from(notices.subList(from, to));
  }
}
