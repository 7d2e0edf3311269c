package io.ident.internal.math;

import io.ident.internal.kernel.Kernels;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Arithmetic on arrays of equal length. */
public final class Vectors {
  private Vectors() {}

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

  /** Multiplies in place, and returns the array. */
  public static double[] multiply(double[] values, double factor) {
    for (int i = 0; i < values.length; i++) {
      values[i] *= factor;
    }
    return values;
  }

  /** Returns the Euclidean length. */
  public static double length(double[] values) {
    return Math.sqrt(Kernels.fastest().dot(values, values));
  }

  /** Returns a multiple of some values. */
  public static double[] times(double[] values, double factor) {
    double[] product = new double[values.length];
    addScaled(product, factor, values);
    return product;
  }

  /** Returns the product, point by point. */
  public static double[] times(double[] a, double[] b) {
    double[] product = new double[a.length];
    for (int i = 0; i < a.length; i++) {
      product[i] = a[i] * b[i];
    }
    return product;
  }

  /** Returns the sum of the columns, each times its coefficient. */
  public static double[] combine(double[][] columns, double[] coefficients, int points) {
    double[] sum = new double[points];
    for (int l = 0; l < columns.length; l++) {
      addScaled(sum, coefficients[l], columns[l]);
    }
    return sum;
  }

  /** Returns each column's dot product with some values. */
  public static double[] dots(double[][] columns, double[] values) {
    double[] dots = new double[columns.length];
    Arrays.setAll(dots, l -> Kernels.fastest().dot(columns[l], values));
    return dots;
  }

  /** Returns each column's weighted sum of squares. */
  public static double[] squaredNorms(double[][] columns, double[] weights) {
    double[] norms = new double[columns.length];
    double[] weighted = new double[weights.length];
    for (int l = 0; l < norms.length; l++) {
      double[] column = columns[l];
      for (int i = 0; i < weighted.length; i++) {
        weighted[i] = column[i] * weights[i];
      }
      norms[l] = Kernels.fastest().dot(weighted, column);
    }
    return norms;
  }

  /** Returns the largest absolute value. */
  public static double largest(double[] values) {
    double largest = 0;
    for (double value : values) {
      largest = Math.abs(value) > largest ? Math.abs(value) : largest;
    }
    return largest;
  }

  /** Returns the indices of the greatest positive values, the greatest first. */
  public static List<Integer> greatest(double[] values, int most) {
    return IntStream.range(0, values.length)
        .filter(i -> values[i] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -values[i]))
        .limit(most)
        .toList();
  }

  /** Returns the index of the smallest value; the first one, if several are equal. */
  public static int indexOfMinimum(double[] values) {
    int minimum = 0;
    for (int i = 1; i < values.length; i++) {
      minimum = values[i] < values[minimum] ? i : minimum;
    }
    return minimum;
  }
}
