package io.ident.internal.quality;

import static io.ident.internal.kernel.OrderKernel.medianOfFive;

import io.ident.internal.kernel.Kernels;
import io.ident.internal.math.Vectors;
import io.ident.spectrum.Axis;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Keeps the bands of a spectrum, and removes its spikes, most of its noise and its baseline. It is
 * a median of five points followed by a band-pass: a narrow triangular window, from which a wide
 * one is subtracted twice.
 */
final class BandFilter {
  /**
   * What the filter leaves of a spectrum.
   *
   * @param shape the bands, scaled to length 1; all 0 if there are none
   * @param height their root mean square beyond what noise explains, in the spectrum's unit
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  record Bands(double[] shape, double height) {}

  /** With fewer points in a row, bands cannot be told from noise or baseline. */
  static final int MIN_POINTS = 16;

  /** Longer spectra are binned, so that the narrow window does not depend on oversampling. */
  private static final int MAX_POINTS = 512;

  /** Half of the wide window is about this share of the axis. */
  private static final double BASELINE_SHARE = 1 / 40.0;

  /** Filtered noise stays under this many times its expected height. */
  private static final double NOISE_ALLOWANCE = 1.6;

  /** Bands under this share of the values are the rounding of arithmetic. */
  private static final double NEGLIGIBLE_SHARE = 1e-10;

  private static final int NOISE_TRIALS = 4;

  /** Medians are binned after about so many, while they are still in the first-level cache. */
  private static final int MEDIANS_AT_ONCE = 256;

  private final List<Axis.Segment> runs;
  private final int bin;
  private final int shapeSize;
  private final int wideReach;
  private final double step;
  private final double noiseGain;

  /** Prepares the filter for some runs of points on an axis. */
  BandFilter(Axis axis, List<Axis.Segment> used) {
    int points = used.stream().mapToInt(Axis.Segment::size).sum();
    bin = Math.max(1, (points + MAX_POINTS - 1) / MAX_POINTS);
    runs = used.stream().filter(run -> run.size() / bin >= MIN_POINTS).toList();
    wideReach = (int) (BASELINE_SHARE * axis.size() / bin);
    shapeSize = runs.stream().mapToInt(run -> run.size() / bin - 2 * reachIn(run)).sum();
    step =
        bin
            * runs.stream()
                .mapToDouble(run -> axis.x(run.end() - 1) - axis.x(run.start()))
                .reduce(0, Double::sum)
            / runs.stream().mapToInt(run -> run.size() - 1).sum();
    // The median has no formula for what it leaves of noise, so that is measured on seeded noise.
    var random = new Random(1);
    double[] noise = new double[axis.size()];
    double sum = 0;
    for (int trial = 0; trial < NOISE_TRIALS; trial++) {
      Arrays.setAll(noise, i -> random.nextGaussian());
      sum += apply(noise, 0).height;
    }
    noiseGain = sum / NOISE_TRIALS;
  }

  /** Tells whether any run is long enough for the filter. */
  boolean isUsable() {
    return !runs.isEmpty();
  }

  /** Returns the mean distance between two values of a shape, in the x unit. */
  double step() {
    return step;
  }

  /** Returns half the width of the wide window. So many values at each end of a run are dropped. */
  private int reachIn(Axis.Segment run) {
    return Math.max(3, Math.min(wideReach, run.size() / bin / 8));
  }

  /** Filters values on the axis, whose noise has a given standard deviation. */
  Bands apply(double[] y, double noise) {
    double[] shape = new double[shapeSize];
    int count = 0;
    double size = 0;
    for (Axis.Segment run : runs) {
      int reach = reachIn(run);
      double[] values = despikedAndBinned(y, run);
      var window = new TriangularWindow(values, reach);
      window.smooth(1);
      size += Vectors.length(values);
      // One pass would leave the curvature of fluorescence, which could be taken for a band.
      window.subtractSmoothed(reach);
      window.subtractSmoothed(reach);
      System.arraycopy(values, reach, shape, count, values.length - 2 * reach);
      count += values.length - 2 * reach;
    }
    double length = Vectors.length(shape);
    if (!(length > NEGLIGIBLE_SHARE * size && Double.isFinite(length))) {
      return new Bands(new double[count], 0);
    }
    double allowed = NOISE_ALLOWANCE * noiseGain * noise;
    return new Bands(
        Vectors.multiply(shape, 1 / length),
        Math.sqrt(Math.max(0, length * length / count - allowed * allowed)));
  }

  private double[] despikedAndBinned(double[] y, Axis.Segment run) {
    double[] binned = new double[run.size() / bin];
    int binsAtOnce = Math.max(1, MEDIANS_AT_ONCE / bin);
    double[] medians = new double[binsAtOnce * bin];
    for (int first = 0; first < binned.length; first += binsAtOnce) {
      int end = Math.min(binned.length, first + binsAtOnce);
      fillMedians(y, run, run.start() + first * bin, run.start() + end * bin, medians);
      addBins(medians, binned, first, end);
    }
    return binned;
  }

  private void addBins(double[] medians, double[] binned, int first, int end) {
    double weight = 1.0 / bin;
    for (int j = 0; j < bin; j++) {
      for (int i = first, at = j; i < end; i++, at += bin) {
        binned[i] += weight * medians[at];
      }
    }
  }

  /** Puts the medians about the points from {@code from} to {@code to - 1} into an array. */
  private static void fillMedians(
      double[] y, Axis.Segment run, int from, int to, double[] medians) {
    int first = run.start() + 2;
    int last = run.end() - 3;
    int inner = Math.max(from, first);
    Kernels.fastest()
        .order()
        .mediansOfFive(y, inner, Math.min(to, last + 1), medians, inner - from);
    // The ends are turned about the nearest median, so that a ramp stays a ramp.
    for (int i = from; i < Math.min(to, first); i++) {
      medians[i - from] = 2 * medianOfFive(y, first) - medianOfFive(y, 2 * first - i);
    }
    for (int i = Math.max(from, last + 1); i < to; i++) {
      medians[i - from] = 2 * medianOfFive(y, last) - medianOfFive(y, 2 * last - i);
    }
  }
}
