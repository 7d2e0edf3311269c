package io.ident.series.correlation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** The sums over j of h(j - i) y<sub>j</sub>, for an odd kernel h, as one convolution. */
final class HilbertTransform {
  private final double[][] response;

  private HilbertTransform(int count, IntToDoubleFunction kernel) {
    // Long enough for no term to wrap round.
    int length = 4 * Integer.highestOneBit(count);
    response = new double[2][length];
    for (int lag = 1; lag < count; lag++) {
      response[0][length - lag] = kernel.applyAsDouble(lag);
      response[0][lag] = -response[0][length - lag];
    }
    FastFourierTransformer.transformInPlace(
        response, DftNormalization.STANDARD, TransformType.FORWARD);
  }

  /**
   * Shifts each frequency of one period by a quarter: h(m) = (2/N) &Sigma; sin(2 &pi; k m / N), 0
   * &lt; k &lt; N/2.
   */
  static HilbertTransform periodic(int count) {
    return new HilbertTransform(
        count,
        lag -> {
          double angle = Math.PI * lag / count;
          double alternating = lag % 2 == 0 ? 1 : -1;
          return count % 2 == 0
              ? (1 - alternating) / Math.tan(angle) / count
              : (Math.cos(angle) - alternating) / Math.sin(angle) / count;
        });
  }

  static HilbertTransform noda(int count) {
    return new HilbertTransform(count, lag -> 1 / (Math.PI * lag));
  }

  double[] apply(double[] course) {
    int length = response[0].length;
    double[][] parts = {Arrays.copyOf(course, length), new double[length]};
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.FORWARD);
    for (int k = 0; k < length; k++) {
      double real = parts[0][k] * response[0][k] - parts[1][k] * response[1][k];
      parts[1][k] = parts[0][k] * response[1][k] + parts[1][k] * response[0][k];
      parts[0][k] = real;
    }
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.INVERSE);
    return Arrays.copyOf(parts[0], course.length);
  }
}
