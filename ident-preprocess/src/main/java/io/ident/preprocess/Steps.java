package io.ident.preprocess;

import io.ident.SettingException;
import io.ident.pipeline.Step;
import io.ident.preprocess.axis.Resample;
import io.ident.preprocess.axis.Select;
import io.ident.preprocess.filter.SavitzkyGolay;
import io.ident.preprocess.normalization.VectorNormalize;
import io.ident.spectrum.Interpolation;
import io.ident.spectrum.Region;
import java.util.List;

/**
 * The preprocessing steps, for static import. The classic order is derivative, selection,
 * normalisation. Each method throws a {@link SettingException} for arguments outside their domain.
 */
public final class Steps {
  private Steps() {}

  /** Returns {@code select(from..to)}: keeps the points of one region. */
  public static Step select(double from, double to) {
    return select(Region.of(from, to));
  }

  /**
   * Returns {@code select(a..b, c..d)}: keeps the points of the regions, each of which must hold
   * one. Overlapping regions are merged. Later filters work within each contiguous segment.
   */
  public static Step select(Region... regions) {
    return new Select(List.of(regions));
  }

  /** Returns {@code resample(from, to, step)} with linear interpolation. */
  public static Step resample(double from, double to, double step) {
    return resample(from, to, step, Interpolation.LINEAR);
  }

  /**
   * Returns {@code resample(from, to, step, interpolation)}: moves to an even axis that starts at
   * the lower bound and does not pass the upper. New points that fall into a gap are left out.
   */
  public static Step resample(double from, double to, double step, Interpolation interpolation) {
    return new Resample(Region.of(from, to), step, interpolation);
  }

  /** Returns {@code derivative(order, points)} with polynomials of degree 2. */
  public static Step derivative(int order, int points) {
    return derivative(order, points, SavitzkyGolay.DEFAULT_DEGREE);
  }

  /**
   * Returns {@code derivative(order, points, degree)}: the Savitzky-Golay derivative with respect
   * to x. At the ends of a segment the last window's polynomial is evaluated, as in SciPy's {@code
   * interp} mode. An uneven segment is first resampled linearly to an even one with the same ends
   * and number of points.
   *
   * @param order 1 or 2
   * @param points the window: odd, from 5 to 1001
   * @param degree from the order to 10, and less than the window
   */
  public static Step derivative(int order, int points, int degree) {
    return SavitzkyGolay.derivative(order, points, degree);
  }

  /** Returns {@code smooth(points)} with polynomials of degree 2. */
  public static Step smooth(int points) {
    return smooth(points, SavitzkyGolay.DEFAULT_DEGREE);
  }

  /** Returns {@code smooth(points, degree)}: a {@link #derivative(int, int, int)} of order 0. */
  public static Step smooth(int points, int degree) {
    return new SavitzkyGolay(0, points, degree);
  }

  /**
   * Returns {@code vector-normalize}: subtracts the mean of all points and divides by the Euclidean
   * length.
   */
  public static Step vectorNormalize() {
    return new VectorNormalize();
  }
}
