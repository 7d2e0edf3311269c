package io.ident.internal.kernel;

/**
 * A slice of a block is its rows transposed. The inner loop then adds to many sums and not along
 * one, which the JIT vectorises.
 */
final class PlainBlockKernel implements BlockKernel {
  static final PlainBlockKernel INSTANCE = new PlainBlockKernel();

  /** So many points of a block stay in the first-level cache. */
  private static final int DEPTH = 16;

  private PlainBlockKernel() {}

  @Override
  public double[][][] pack(double[][] rows, double[] centre) {
    double[][][] slices = new double[(centre.length + DEPTH - 1) / DEPTH][][];
    for (int from = 0; from < centre.length; from += DEPTH) {
      int points = Math.min(DEPTH, centre.length - from);
      double[][] slice = new double[points + points % 2][rows.length];
      for (int point = 0; point < points; point++) {
        for (int row = 0; row < rows.length; row++) {
          slice[point][row] = rows[row][from + point] - centre[from + point];
        }
      }
      slices[from / DEPTH] = slice;
    }
    return slices;
  }

  @Override
  public double[][] products(double[][][] a, double[][][] b) {
    double[][] sums = new double[a[0][0].length][b[0][0].length];
    for (int slice = 0; slice < a.length; slice++) {
      double[][] ofA = a[slice];
      double[][] ofB = b[slice];
      for (int row = 0; row < sums.length; row++) {
        for (int point = 0; point < ofA.length; point += 2) {
          add(sums[row], ofA[point][row], ofB[point], ofA[point + 1][row], ofB[point + 1]);
        }
      }
    }
    return sums;
  }

  private static void add(double[] sums, double a0, double[] b0, double a1, double[] b1) {
    for (int j = 0; j < sums.length; j++) {
      sums[j] += a0 * b0[j] + a1 * b1[j];
    }
  }
}
