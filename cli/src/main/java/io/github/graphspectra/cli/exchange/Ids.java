package io.github.graphspectra.cli.exchange;

import io.github.graphspectra.io.internal.table.LabelText;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Labels in their order, and what they show when they are all whole numbers. */
final class Ids {
  static final Ids NONE = new Ids(List.of());

  private final List<String> texts;
  private final long[] numbers;

  Ids(List<String> texts) {
    this.texts = texts;
    boolean whole = texts.stream().allMatch(LabelText::isInteger);
    numbers = whole ? texts.stream().mapToLong(Long::parseLong).toArray() : new long[0];
  }

  static Ids counting(int count) {
    return new Ids(LongStream.rangeClosed(1, count).mapToObj(Long::toString).toList());
  }

  List<String> texts() {
    return texts;
  }

  int size() {
    return texts.size();
  }

  boolean isEmpty() {
    return texts.isEmpty();
  }

  boolean sameAs(Ids other) {
    return texts.equals(other.texts);
  }

  /** Returns whether each row has a label of its own. */
  boolean areDistinct() {
    return !texts.contains("") && new HashSet<>(texts).size() == size();
  }

  int countAmong(Ids others) {
    Set<String> known = new HashSet<>(others.texts);
    return (int) texts.stream().filter(known::contains).count();
  }

  boolean areAmong(Ids others) {
    return !isEmpty() && countAmong(others) == size();
  }

  boolean areNumbers() {
    return numbers.length > 0;
  }

  boolean areNumbersOutOfOrder() {
    return IntStream.range(1, numbers.length).anyMatch(row -> numbers[row - 1] > numbers[row]);
  }

  /** Returns whether each could be the number of one of so many rows, from 0 or from 1. */
  boolean couldNumber(int rows) {
    LongSummaryStatistics range = Arrays.stream(numbers).summaryStatistics();
    return areNumbers()
        && range.getMin() >= 0
        && range.getMax() < rows + Math.min(1, range.getMin());
  }

  boolean areShuffledRowNumbers() {
    return couldNumber(size()) && areNumbersOutOfOrder();
  }

  /** Returns numbers in their order, and other labels as they are. */
  Ids sorted() {
    return areNumbers()
        ? new Ids(Arrays.stream(numbers).sorted().mapToObj(Long::toString).toList())
        : this;
  }
}
