package io.ident.internal.kernel;

/**
 * The arithmetic of a search's lower bounds. Implementations agree to rounding only, so none may
 * decide a verdict.
 */
public interface SketchKernel {
  /** The lengths of arrays of floats and ints are multiples of this, so no loop has a tail. */
  int MULTIPLE = 16;

  /** The number of columns that {@link #addProducts} takes at once. */
  int COLUMNS = 4;

  /** The mask for the lower half of a word. */
  int LOWER_HALF = 0xffff;

  /** Returns the product of each of some rows with a. */
  double[] products(double[][] rows, double[] a);

  /** Returns the sum of (a - b)<sup>2</sup>. */
  float squaredDistance(float[] a, float[] b);

  /**
   * Adds products to {@code sums[i]}, for each place i in the {@value #COLUMNS} columns c from
   * {@code first} on: the signed upper half of {@code columns[c][i]} times {@code a[2 * c]}, and
   * its unsigned lower half times {@code a[2 * c + 1]}.
   */
  void addProducts(int[] a, int[][] columns, int first, int[] sums);
}
