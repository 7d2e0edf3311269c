package io.ident.preprocess.wavelet;

import java.util.Arrays;

/**
 * Mallat's pyramid for any length. Values are mirrored beyond their ends, as in the {@code
 * symmetric} mode of PyWavelets, so a sloping spectrum has no jump there.
 */
final class Pyramid {
  private final double[] low;
  private final double[] high;

  Pyramid(Wavelet family) {
    low = Daubechies.lowPass(family);
    high = new double[low.length];
    Arrays.setAll(high, j -> (j % 2 == 0 ? -1 : 1) * low[low.length - 1 - j]);
  }

  /** Returns how many points it takes for a coefficient of the last level to see no end. */
  long pointsFor(int levels) {
    return (low.length - 1L) << levels;
  }

  int mostLevels(int points) {
    int levels = 0;
    while (pointsFor(levels + 1) <= points) {
      levels++;
    }
    return levels;
  }

  /** Returns the bands from the lowest, the approximation, to the highest. */
  double[][] decompose(double[] values, int levels) {
    double[][] bands = new double[levels + 1][];
    bands[0] = values;
    for (int band = levels; band > 0; band--) {
      bands[band] = halve(bands[0], high);
      bands[0] = halve(bands[0], low);
    }
    return bands;
  }

  private static double[] halve(double[] values, double[] filter) {
    int n = values.length;
    double[] result = new double[(n + filter.length - 1) / 2];
    for (int i = 0; i < result.length; i++) {
      for (int j = 0; j < filter.length; j++) {
        int at = 2 * i + 1 - j;
        result[i] += filter[j] * values[at < 0 ? -1 - at : at >= n ? 2 * n - 1 - at : at];
      }
    }
    return result;
  }

  double[] rebuild(double[][] bands, int points) {
    double[] coarse = bands[0];
    for (int band = 1; band < bands.length; band++) {
      double[] finer = new double[band + 1 < bands.length ? bands[band + 1].length : points];
      for (int at = 0; at < finer.length; at++) {
        for (int j = 1 - at % 2; j < low.length; j += 2) {
          int i = (at + j) / 2;
          finer[at] += low[j] * coarse[i] + high[j] * bands[band][i];
        }
      }
      coarse = finer;
    }
    return coarse;
  }
}
