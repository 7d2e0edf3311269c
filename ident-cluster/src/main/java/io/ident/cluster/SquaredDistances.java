package io.ident.cluster;

import io.ident.Execution;
import io.ident.internal.kernel.BlockKernel;
import io.ident.internal.kernel.Kernels;
import java.util.Arrays;
import java.util.List;

/**
 * The squared Euclidean distances between blocks of {@link BlockKernel#ROWS} rows.
 *
 * <p>They are computed about a common centre as |a|<sup>2</sup> + |b|<sup>2</sup> - 2 a b, which
 * takes half the operations of squaring differences. Nearly equal rows would lose their digits that
 * way, so their distances are computed again from differences.
 */
final class SquaredDistances {
  /** A square under this share of the squared lengths has lost more than 8 of its 53 bits. */
  private static final double MIN_SHARE_OF_LENGTHS = 1.0 / 256;

  private static final int MAX_ROWS_FOR_CENTRE = 15;
  private static final int ROWS = BlockKernel.ROWS;

  private final BlockKernel kernel = Kernels.fastest().blocks();
  private final double[][] rows;
  private final double[] squaredLengths;
  private final List<double[][][]> blocks;

  SquaredDistances(double[][] rows, Execution execution) {
    this.rows = rows;
    squaredLengths = new double[rows.length];
    double[] centre = centreOf(rows);
    blocks = execution.map("blocks", (rows.length + ROWS - 1) / ROWS, i -> pack(i * ROWS, centre));
  }

  /** Takes medians of a few rows: outliers do not move them, and whole numbers stay exact. */
  private static double[] centreOf(double[][] rows) {
    double[] centre = new double[rows[0].length];
    double[] values = new double[Math.min(rows.length, MAX_ROWS_FOR_CENTRE)];
    for (int point = 0; point < centre.length; point++) {
      for (int i = 0; i < values.length; i++) {
        values[i] = rows[i * (rows.length / values.length)][point];
      }
      Arrays.sort(values);
      centre[point] = values[values.length / 2];
    }
    return centre;
  }

  private double[][][] pack(int first, double[] centre) {
    int end = Math.min(rows.length, first + ROWS);
    for (int i = first; i < end; i++) {
      squaredLengths[i] = Kernels.fastest().squaredDistance(rows[i], centre);
    }
    return kernel.pack(Arrays.copyOfRange(rows, first, end), centre);
  }

  /**
   * Returns at [i][j] the squared distance of the rows {@code firstRow + i} and {@code firstColumn
   * + j}, where the second comes before the first. Other places mean nothing.
   */
  double[][] tile(int firstRow, int firstColumn) {
    double[][] tile = kernel.products(blocks.get(firstRow / ROWS), blocks.get(firstColumn / ROWS));
    for (int i = firstRow; i < Math.min(rows.length, firstRow + ROWS); i++) {
      productsToSquares(tile[i - firstRow], i, firstColumn);
    }
    return tile;
  }

  private void productsToSquares(double[] values, int row, int firstColumn) {
    int count = Math.min(ROWS, row - firstColumn);
    int[] near = new int[count];
    int nearCount = 0;
    for (int j = 0; j < count; j++) {
      double lengths = squaredLengths[row] + squaredLengths[firstColumn + j];
      values[j] = lengths - 2 * values[j];
      // Lengths that overflow fail this test too.
      if (!(values[j] > MIN_SHARE_OF_LENGTHS * lengths)) {
        near[nearCount++] = j;
      }
    }
    double[][] others = new double[nearCount][];
    Arrays.setAll(others, i -> rows[firstColumn + near[i]]);
    double[] squares = Kernels.fastest().squaredDistances(rows[row], others);
    for (int i = 0; i < nearCount; i++) {
      values[near[i]] = squares[i];
    }
  }
}
