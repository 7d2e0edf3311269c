package io.ident.internal.kernel;

/** The comparing loops in plain Java. */
final class PlainOrderKernel implements OrderKernel {
  static final PlainOrderKernel INSTANCE = new PlainOrderKernel();

  private PlainOrderKernel() {}

  @Override
  public Extremes extremes(double[] y, int from, int to) {
    double low = y[from];
    double high = low;
    double largest = 0;
    for (int i = from + 1; i < to; i++) {
      double step = Math.abs(y[i] - y[i - 1]);
      low = y[i] < low ? y[i] : low;
      high = y[i] > high ? y[i] : high;
      largest = step > largest ? step : largest;
    }
    return new Extremes(low, high, largest);
  }

  @Override
  public int count(double[] y, int from, int to, double level) {
    int count = 0;
    for (int i = from; i < to; i++) {
      if (y[i] == level) {
        count++;
      }
    }
    return count;
  }

  @Override
  public void mediansOfFive(double[] y, int from, int to, double[] medians, int offset) {
    for (int i = from; i < to; i++) {
      medians[offset + i - from] = OrderKernel.medianOfFive(y, i);
    }
  }
}
