package io.ident.internal.kernel;

/**
 * Dot products of many rows with many.
 *
 * <p>Implementations agree to rounding only, so none may decide a verdict. Within one, a pair gives
 * the same bits wherever it stands.
 */
public interface BlockKernel {
  /** The number of rows a block for which the working set fits a second-level cache. */
  int ROWS = 192;

  /**
   * Copies one or more rows, each less a centre, into a block: a list of slices, each of which
   * holds some points of all rows in this kernel's own layout.
   */
  double[][][] pack(double[][] rows, double[] centre);

  /**
   * Returns at [i][j] the sum of a<sub>i</sub> b<sub>j</sub> for the rows of two blocks; if they
   * are the same object, only for j &le; i. The result may have spare places.
   */
  double[][] products(double[][][] a, double[][][] b);
}
