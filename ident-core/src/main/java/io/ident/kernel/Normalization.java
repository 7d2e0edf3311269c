package io.ident.kernel;

import io.ident.SpectrumException;

/** Centring and scaling to length 1, on which vector normalisation and Pearson's r both rest. */
public final class Normalization {
  /** Variation under this share of the mean is what rounding leaves of a constant. */
  public static final double FLAT = 1e-11;

  private Normalization() {}

  /**
   * Subtracts the mean and divides by the Euclidean length, in place, and returns the array.
   *
   * @throws SpectrumException if the values are constant, or their length overflows
   */
  public static double[] centreToUnitLength(double[] values) {
    double mean = Kernels.fastest().sum(values) / values.length;
    for (int i = 0; i < values.length; i++) {
      values[i] -= mean;
    }
    return divideByLength(values, FLAT * Math.abs(mean) * Math.sqrt(values.length));
  }

  /**
   * Divides by the Euclidean length, in place, and returns the array.
   *
   * @throws SpectrumException if the length is 0 or overflows
   */
  public static double[] toUnitLength(double[] values) {
    return divideByLength(values, 0);
  }

  private static double[] divideByLength(double[] values, double negligible) {
    double length = Math.sqrt(Kernels.fastest().dot(values, values));
    if (!Double.isFinite(length)) {
      throw new SpectrumException("its values are too large to compute with");
    }
    if (length <= negligible) {
      throw new SpectrumException("it is flat here, so there is no length to divide by");
    }
    for (int i = 0; i < values.length; i++) {
      values[i] /= length;
    }
    return values;
  }
}
