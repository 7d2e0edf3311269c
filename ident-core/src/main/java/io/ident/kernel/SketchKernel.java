package io.ident.kernel;

/**
 * Squared distances in single precision, for the lower bounds of a search. Implementations agree to
 * rounding only, so none may decide a verdict.
 */
public interface SketchKernel {
  /** The lengths and ranges that are summed over are multiples of this, so no loop has a tail. */
  int MULTIPLE = 16;

  /** The number of columns that {@link #addSquares} takes at once. */
  int COLUMNS = 4;

  /** Returns the sum of (a - b)<sup>2</sup>. */
  float squaredDistance(float[] a, float[] b);

  /**
   * Adds to {@code sums[i]}, for i from {@code from} to {@code to - 1}, the squares of {@code
   * columns[c][i] - a[c]} for the {@value #COLUMNS} columns c from {@code first} on.
   */
  void addSquares(float[] a, float[][] columns, int first, float[] sums, int from, int to);
}
