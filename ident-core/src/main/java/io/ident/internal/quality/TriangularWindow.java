package io.ident.internal.quality;

import io.ident.internal.math.Vectors;
import java.util.Arrays;

/**
 * Smooths values in place with two moving averages in a row. The ends are turned about their last
 * point, which keeps slopes. All passes share one buffer, as fresh memory costs more than the sums.
 */
final class TriangularWindow {
  private final double[] values;
  private final double[] padded;

  /** Takes the values to be changed, and the most neighbours that an average reaches on a side. */
  TriangularWindow(double[] values, int maxReach) {
    this.values = values;
    padded = new double[2 * (2 * maxReach + 1) + 4 * maxReach + values.length];
  }

  /** Replaces the values by their smoothed ones. */
  void smooth(int reach) {
    System.arraycopy(smoothed(reach), 0, values, 0, values.length);
  }

  /** Subtracts the smoothed values from the values. */
  void subtractSmoothed(int reach) {
    Vectors.addScaled(values, -1, smoothed(reach));
  }

  /** Returns the buffer, with the smoothed values at its start. */
  private double[] smoothed(int reach) {
    int width = 2 * reach + 1;
    int margin = 2 * reach;
    // The padded values lie behind so many zeros that the windows need no test for their start.
    int first = 2 * width + margin;
    int last = values.length - 1;
    Arrays.fill(padded, 0, 2 * width, 0);
    System.arraycopy(values, 0, padded, first, values.length);
    for (int i = 1; i <= margin; i++) {
      padded[first - i] = 2 * values[0] - values[i];
      padded[first + last + i] = 2 * values[last] - values[last - i];
    }
    return averageTwice(padded, width, 2 * margin, values.length);
  }

  /** Writes each mean over a value that no later window reads. */
  private static double[] averageTwice(double[] padded, int width, int lead, int count) {
    // Both averages are running sums in one loop, as each alone would wait for its own additions.
    double scale = 1.0 / (width * width);
    double once = 0;
    double twice = 0;
    for (int i = 0; i < lead; i++) {
      once += padded[i + 2 * width] - 2 * padded[i + width] + padded[i];
      twice += once;
    }
    for (int k = 0, i = lead; k < count; k++, i++) {
      once += padded[i + 2 * width] - 2 * padded[i + width] + padded[i];
      twice += once;
      padded[k] = twice * scale;
    }
    return padded;
  }
}
