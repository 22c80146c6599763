package io.github.graphspectra.internal.runner;

import io.github.graphspectra.fourier.ShiftOperator;
import io.github.graphspectra.internal.comparison.PairList;
import io.github.graphspectra.internal.study.PairPooling;
import io.github.graphspectra.internal.study.SampleFigures;
import java.util.List;

/**
 * The work on the samples of a study, as plain data that another process can take up.
 *
 * @param <T> what a sample yields beside the figures of its pairs
 */
public interface SampleWork<T> {
  /** Returns the operator of all samples. */
  ShiftOperator operator();

  /** Returns the nodes of each sample, ascending, which must not be changed. */
  List<int[]> nodes();

  /** Returns the most scales that a sample may have. */
  int mostScales();

  /** Tests some pairs, whose maps lie on a sample's nodes alone, within a budget of bytes. */
  T compare(int sample, PairList pairs, SampleFigures into, double budget);

  /** Returns how the pairs are pooled, or refuses a study of which no sample is left. */
  PairPooling pooling(PairList pairs, List<T> outcomes);
}
