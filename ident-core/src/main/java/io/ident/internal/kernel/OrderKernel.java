package io.ident.internal.kernel;

/**
 * Loops that only compare values, for the checks of a measurement. Nothing is summed, so all
 * implementations agree. Each looks at the finite values from {@code from} to {@code to - 1}.
 */
public interface OrderKernel {
  /**
   * The extremes of some values.
   *
   * @param largestStep the largest absolute difference between neighbours
   */
  record Extremes(double lowest, double highest, double largestStep) {
    /** Those of no values. */
    public static final Extremes NONE =
        new Extremes(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, 0);

    /** Returns the extremes of these values and others together. */
    public Extremes and(Extremes other) {
      return new Extremes(
          Math.min(lowest, other.lowest),
          Math.max(highest, other.highest),
          Math.max(largestStep, other.largestStep));
    }
  }

  /** Returns the extremes. */
  Extremes extremes(double[] y, int from, int to);

  /** Counts the values that equal a level. */
  int count(double[] y, int from, int to, double level);

  /**
   * Stores the {@link #medianOfFive} about each of the points, from {@code medians[offset]} on. It
   * also reads the two values on either side of them.
   */
  void mediansOfFive(double[] y, int from, int to, double[] medians, int offset);

  /** Returns the median of a value and its four nearest neighbours. */
  static double medianOfFive(double[] y, int centre) {
    double a = y[centre - 2];
    double b = y[centre - 1];
    double c = y[centre + 1];
    double d = y[centre + 2];
    double middle = y[centre];
    // On the flank of a band the values are in order, which spares the slow minima and maxima.
    if ((a <= middle && b <= middle && c >= middle && d >= middle)
        || (a >= middle && b >= middle && c <= middle && d <= middle)) {
      return middle;
    }
    double one = Math.max(Math.min(a, b), Math.min(c, d));
    double other = Math.min(Math.max(a, b), Math.max(c, d));
    return Math.max(Math.min(one, other), Math.min(Math.max(one, other), middle));
  }
}
