package io.ident.preprocess.peak;

import java.util.ArrayList;
import java.util.List;

/** Finds and measures the local maxima of one segment. Its ends are none. */
final class PeakFinder {
  private final double[] x;
  private final double[] y;

  PeakFinder(double[] x, double[] y) {
    this.x = x;
    this.y = y;
  }

  List<Peak> find(double leastProminence, double leastHeight) {
    double[] leftBase = bases(0, 1);
    double[] rightBase = bases(y.length - 1, -1);
    List<Peak> peaks = new ArrayList<>();
    int first = 1;
    while (first < y.length - 1) {
      int last = first;
      while (last < y.length - 2 && y[last + 1] == y[first]) {
        last++;
      }
      double prominence = y[first] - Math.max(leftBase[first], rightBase[last]);
      if (y[first - 1] < y[first] && y[last + 1] < y[first] && prominence >= leastProminence) {
        peaks.add(measure(first, last, prominence));
      }
      first = last + 1;
    }
    peaks.removeIf(peak -> peak.height() < leastHeight);
    return peaks;
  }

  /** Returns for each point the lowest value back to a higher one, walking in one direction. */
  private double[] bases(int start, int direction) {
    double[] base = new double[y.length];
    int[] unsurpassed = new int[y.length];
    int size = 0;
    for (int i = start; i >= 0 && i < y.length; i += direction) {
      base[i] = y[i];
      while (size > 0 && y[unsurpassed[size - 1]] <= y[i]) {
        base[i] = Math.min(base[i], base[unsurpassed[--size]]);
      }
      unsurpassed[size++] = i;
    }
    return base;
  }

  private Peak measure(int first, int last, double prominence) {
    double half = Math.min(y[first] - prominence / 2, Math.nextDown(y[first]));
    double width = crossing(last, 1, half) - crossing(first, -1, half);
    if (last > first) {
      return new Peak((x[first] + x[last]) / 2, y[first], width, prominence);
    }
    double before = x[first] - x[first - 1];
    double after = x[first + 1] - x[first];
    double rise = (y[first] - y[first - 1]) / before;
    double curvature = ((y[first + 1] - y[first]) / after - rise) / (before + after);
    double slope = rise + curvature * before;
    double shift = curvature < 0 && Double.isFinite(curvature) ? -slope / (2 * curvature) : 0;
    return new Peak(x[first] + shift, y[first] + slope * shift / 2, width, prominence);
  }

  private double crossing(int top, int direction, double level) {
    int i = top;
    while (y[i] > level && i + direction >= 0 && i + direction < y.length) {
      i += direction;
    }
    int inner = i - direction;
    return x[i] + (x[inner] - x[i]) * (level - y[i]) / (y[inner] - y[i]);
  }
}
