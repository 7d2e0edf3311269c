package io.ident.preprocess.parts;

import java.util.Arrays;

/** Figures that a few outliers do not move. */
public final class Robust {
  /** The median of |x| for the standard normal distribution. */
  private static final double NORMAL_MEDIAN_SIZE = 0.6745;

  private Robust() {}

  public static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** Estimates the standard deviation of values that scatter about 0. */
  public static double deviation(double[] values) {
    return median(Arrays.stream(values).map(Math::abs).toArray()) / NORMAL_MEDIAN_SIZE;
  }
}
