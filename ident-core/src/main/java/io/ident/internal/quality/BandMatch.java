package io.ident.internal.quality;

import io.ident.internal.kernel.Kernels;
import java.util.Arrays;
import java.util.List;

/**
 * How the bands of a spectrum agree with those of the most similar original.
 *
 * @param correlation the correlation as the axes stand, from -1 to 1
 * @param shift by how many values of the shape the bands lie higher; 0 if no shift makes them fit
 */
record BandMatch(double correlation, double shift) {
  /** A shift explains a difference only if the shifted bands correlate at least this well. */
  private static final double MIN_SHIFTED_CORRELATION = 0.9;

  private static final int MAX_LAG = 10;

  /** Compares the shape of some bands with one or more others. */
  static BandMatch of(double[] shape, List<double[]> originals) {
    double[] nearest = originals.get(0);
    double correlation = -1;
    for (double[] original : originals) {
      double next = Kernels.fastest().dot(shape, original);
      if (next > correlation) {
        correlation = next;
        nearest = original;
      }
    }
    double[] moved = new double[shape.length];
    int lag = 0;
    double best = correlation;
    // Bands that fit already are near their best lag, and the search can stop at the first fall.
    boolean near = correlation >= MIN_SHIFTED_CORRELATION;
    for (int sign = -1; sign <= 1; sign += 2) {
      for (int tried = 1; tried <= Math.min(MAX_LAG, shape.length / 10); tried++) {
        double next = lagged(shape, nearest, sign * tried, moved);
        if (next > best) {
          best = next;
          lag = sign * tried;
        } else if (near) {
          break;
        }
      }
    }
    return new BandMatch(
        correlation,
        lag == 0 || best < MIN_SHIFTED_CORRELATION ? 0 : refined(shape, nearest, lag, best));
  }

  /** Returns the top of the parabola through the correlations about the best lag. */
  private static double refined(double[] shape, double[] original, int lag, double best) {
    double[] moved = new double[shape.length];
    double before = lagged(shape, original, lag - 1, moved);
    double after = lagged(shape, original, lag + 1, moved);
    boolean isTop = best > before && best > after;
    return isTop ? lag + (before - after) / (2 * (before - 2 * best + after)) : lag;
  }

  /** Returns the correlation with a shifted original, which is written into {@code moved}. */
  private static double lagged(double[] shape, double[] original, int lag, double[] moved) {
    int start = Math.max(0, lag);
    int count = shape.length - Math.abs(lag);
    Arrays.fill(moved, 0, start, 0);
    System.arraycopy(original, Math.max(0, -lag), moved, start, count);
    Arrays.fill(moved, start + count, moved.length, 0);
    return Kernels.fastest().dot(shape, moved);
  }
}
