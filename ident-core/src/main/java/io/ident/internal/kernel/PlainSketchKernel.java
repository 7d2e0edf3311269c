package io.ident.internal.kernel;

/** The sketch kernel in plain Java. */
final class PlainSketchKernel implements SketchKernel {
  static final PlainSketchKernel INSTANCE = new PlainSketchKernel();

  private PlainSketchKernel() {}

  @Override
  public double[] products(double[][] rows, double[] a) {
    double[] products = new double[rows.length];
    int row = 0;
    for (; row + 4 <= rows.length; row += 4) {
      fourProducts(rows, row, a, products);
    }
    for (; row < rows.length; row++) {
      products[row] = PlainKernels.INSTANCE.dot(rows[row], a);
    }
    return products;
  }

  private static void fourProducts(double[][] rows, int first, double[] a, double[] products) {
    double[] row0 = rows[first];
    double[] row1 = rows[first + 1];
    double[] row2 = rows[first + 2];
    double[] row3 = rows[first + 3];
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    for (int i = 0; i < a.length; i++) {
      sum0 += a[i] * row0[i];
      sum1 += a[i] * row1[i];
      sum2 += a[i] * row2[i];
      sum3 += a[i] * row3[i];
    }
    products[first] = sum0;
    products[first + 1] = sum1;
    products[first + 2] = sum2;
    products[first + 3] = sum3;
  }

  @Override
  public float squaredDistance(float[] a, float[] b) {
    float even = 0;
    float odd = 0;
    for (int i = 0; i < a.length; i += 4) {
      even += square(a[i] - b[i]) + square(a[i + 2] - b[i + 2]);
      odd += square(a[i + 1] - b[i + 1]) + square(a[i + 3] - b[i + 3]);
    }
    return even + odd;
  }

  @Override
  public void addProducts(int[] a, int[][] columns, int first, int[] sums) {
    for (int c = first; c < first + COLUMNS; c++) {
      add(sums, a[2 * c], a[2 * c + 1], columns[c]);
    }
  }

  // The JIT vectorises this as long as the body is short and all arrays have the same index.
  private static void add(int[] sums, int upper, int lower, int[] column) {
    for (int i = 0; i < column.length; i++) {
      sums[i] += (column[i] >> Short.SIZE) * upper + (column[i] & LOWER_HALF) * lower;
    }
  }

  private static float square(float value) {
    return value * value;
  }
}
