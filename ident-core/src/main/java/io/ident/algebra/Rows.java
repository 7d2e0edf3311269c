package io.ident.algebra;

import io.ident.kernel.Kernels;
import io.ident.spectrum.Spectrum;
import java.util.Arrays;
import java.util.List;

/** Point-by-point arithmetic on arrays of one length. */
public final class Rows {
  private Rows() {}

  /** Returns the values of spectra, one a row. */
  public static double[][] of(List<Spectrum> spectra) {
    return spectra.stream().map(Spectrum::y).toArray(double[][]::new);
  }

  /** Returns the mean of one or more rows. */
  public static double[] mean(double[][] rows) {
    double[] mean = new double[rows[0].length];
    for (double[] row : rows) {
      addScaled(mean, 1, row);
    }
    return divide(mean, rows.length);
  }

  /** Returns the standard deviation (n - 1) of two or more rows about their mean. */
  public static double[] deviation(double[][] rows, double[] mean) {
    double[] squares = new double[mean.length];
    for (double[] row : rows) {
      for (int i = 0; i < mean.length; i++) {
        squares[i] += (row[i] - mean[i]) * (row[i] - mean[i]);
      }
    }
    Arrays.setAll(squares, i -> Math.sqrt(squares[i] / (rows.length - 1)));
    return squares;
  }

  /** Returns a - b in a new array. */
  public static double[] difference(double[] a, double[] b) {
    double[] difference = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      difference[i] = a[i] - b[i];
    }
    return difference;
  }

  /** Adds a multiple of a row to another, in place. */
  public static void addScaled(double[] target, double factor, double[] row) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * row[i];
    }
  }

  /** Divides in place, and returns the array. */
  public static double[] divide(double[] values, double divisor) {
    for (int i = 0; i < values.length; i++) {
      values[i] /= divisor;
    }
    return values;
  }

  /** Returns the Euclidean length. */
  public static double length(double[] values) {
    return Math.sqrt(Kernels.fastest().dot(values, values));
  }
}
