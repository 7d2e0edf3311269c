package io.ident.metric;

import io.ident.SpectrumException;
import java.util.Optional;

/**
 * A {@link Metric} made ready for its references. It is thread-safe, and gives the same bits on
 * every JVM. The values that it is given are finite and on the references' grid, and it leaves them
 * unchanged. For values that it cannot score it throws a {@link SpectrumException} with the cause.
 */
public interface Scorer {
  /** Returns the distance to each reference, in their order, in a new array. */
  double[] distances(double[] values);

  /** Returns one of the {@link #distances}, bit for bit. Override it where one costs less. */
  default double distance(double[] values, int reference) {
    return distances(values)[reference];
  }

  /**
   * Returns how the distances of a group's own spectra to its reference are distributed, if the
   * metric has a model of that.
   */
  default Optional<Distribution> distribution(int reference) {
    return Optional.empty();
  }

  /**
   * Returns the distance of each of a group's originals to a model made without it, if the metric
   * models the group. Such a model fits its own originals far better than it fits the next sample,
   * so these are the distances to take a threshold from.
   */
  default Optional<double[]> leftOutDistances(int reference) {
    return Optional.empty();
  }
}
