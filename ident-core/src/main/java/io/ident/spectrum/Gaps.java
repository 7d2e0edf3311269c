package io.ident.spectrum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds the gaps among x values that come without any word about their segments. */
final class Gaps {
  // The neighbours are asked as well as the median because the steps of an axis that was converted
  // between nm and cm-1 grow manyfold, but smoothly.
  private static final double TIMES_MEDIAN = 20;
  private static final double TIMES_NEIGHBOURS = 10;

  private Gaps() {}

  static List<Axis.Segment> segmentsOf(double[] x) {
    List<Axis.Segment> segments = new ArrayList<>();
    double median = Double.NaN;
    int start = 0;
    for (int i = 1; i < x.length; i++) {
      double step = x[i] - x[i - 1];
      double before = i > 1 ? x[i - 1] - x[i - 2] : 0;
      double after = i + 1 < x.length ? x[i + 1] - x[i] : 0;
      if (step > TIMES_NEIGHBOURS * Math.max(before, after)) {
        if (Double.isNaN(median)) {
          median = medianStep(x);
        }
        if (step > TIMES_MEDIAN * median) {
          segments.add(new Axis.Segment(start, i));
          start = i;
        }
      }
    }
    segments.add(new Axis.Segment(start, x.length));
    return segments;
  }

  private static double medianStep(double[] x) {
    double[] steps = new double[x.length - 1];
    Arrays.setAll(steps, i -> x[i + 1] - x[i]);
    Arrays.sort(steps);
    return steps[steps.length / 2];
  }
}
