package io.ident.internal.kernel;

/**
 * Kernels in plain Java. The JIT vectorises no floating-point sum, so each pass keeps four of the
 * partial sums in registers, whose additions overlap.
 */
final class PlainKernels implements Kernels {
  static final PlainKernels INSTANCE = new PlainKernels();

  private PlainKernels() {}

  @Override
  public double sum(double[] a) {
    int blocked = a.length - a.length % STRIPES;
    double total = 0;
    for (int stripe = 0; stripe < STRIPES; stripe += 4) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      for (int i = stripe; i < blocked; i += STRIPES) {
        s0 += a[i];
        s1 += a[i + 1];
        s2 += a[i + 2];
        s3 += a[i + 3];
      }
      total = total + s0 + s1 + s2 + s3;
    }
    for (int i = blocked; i < a.length; i++) {
      total += a[i];
    }
    return total;
  }

  @Override
  public double dot(double[] a, double[] b) {
    int blocked = a.length - a.length % STRIPES;
    double total = 0;
    for (int stripe = 0; stripe < STRIPES; stripe += 4) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      for (int i = stripe; i < blocked; i += STRIPES) {
        s0 += a[i] * b[i];
        s1 += a[i + 1] * b[i + 1];
        s2 += a[i + 2] * b[i + 2];
        s3 += a[i + 3] * b[i + 3];
      }
      total = total + s0 + s1 + s2 + s3;
    }
    for (int i = blocked; i < a.length; i++) {
      total += a[i] * b[i];
    }
    return total;
  }

  @Override
  public double squaredDistance(double[] a, double[] b) {
    int blocked = a.length - a.length % STRIPES;
    double total = 0;
    for (int stripe = 0; stripe < STRIPES; stripe += 4) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      for (int i = stripe; i < blocked; i += STRIPES) {
        s0 += squaredDifference(a[i], b[i]);
        s1 += squaredDifference(a[i + 1], b[i + 1]);
        s2 += squaredDifference(a[i + 2], b[i + 2]);
        s3 += squaredDifference(a[i + 3], b[i + 3]);
      }
      total = total + s0 + s1 + s2 + s3;
    }
    for (int i = blocked; i < a.length; i++) {
      total += squaredDifference(a[i], b[i]);
    }
    return total;
  }

  /** Takes two rows at a time: memory delivers two streams in little more time than one. */
  @Override
  public double[] squaredDistances(double[] a, double[][] rows) {
    double[] squares = new double[rows.length];
    int blocked = a.length - a.length % STRIPES;
    int row = 0;
    for (; row + 1 < rows.length; row += 2) {
      for (int stripe = 0; stripe < STRIPES; stripe += 4) {
        addFourStripes(a, rows, row, stripe, blocked, squares);
      }
      for (int i = blocked; i < a.length; i++) {
        squares[row] += squaredDifference(a[i], rows[row][i]);
        squares[row + 1] += squaredDifference(a[i], rows[row + 1][i]);
      }
    }
    if (row < rows.length) {
      squares[row] = squaredDistance(a, rows[row]);
    }
    return squares;
  }

  private static void addFourStripes(
      double[] a, double[][] rows, int row, int stripe, int blocked, double[] squares) {
    double[] b = rows[row];
    double[] c = rows[row + 1];
    double b0 = 0;
    double b1 = 0;
    double b2 = 0;
    double b3 = 0;
    double c0 = 0;
    double c1 = 0;
    double c2 = 0;
    double c3 = 0;
    for (int i = stripe; i < blocked; i += STRIPES) {
      b0 += squaredDifference(a[i], b[i]);
      c0 += squaredDifference(a[i], c[i]);
      b1 += squaredDifference(a[i + 1], b[i + 1]);
      c1 += squaredDifference(a[i + 1], c[i + 1]);
      b2 += squaredDifference(a[i + 2], b[i + 2]);
      c2 += squaredDifference(a[i + 2], c[i + 2]);
      b3 += squaredDifference(a[i + 3], b[i + 3]);
      c3 += squaredDifference(a[i + 3], c[i + 3]);
    }
    squares[row] = squares[row] + b0 + b1 + b2 + b3;
    squares[row + 1] = squares[row + 1] + c0 + c1 + c2 + c3;
  }

  @Override
  public double squaresAbout(double[] a, double centre) {
    int blocked = a.length - a.length % STRIPES;
    double total = 0;
    for (int stripe = 0; stripe < STRIPES; stripe += 4) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      for (int i = stripe; i < blocked; i += STRIPES) {
        s0 += squaredDifference(a[i], centre);
        s1 += squaredDifference(a[i + 1], centre);
        s2 += squaredDifference(a[i + 2], centre);
        s3 += squaredDifference(a[i + 3], centre);
      }
      total = total + s0 + s1 + s2 + s3;
    }
    for (int i = blocked; i < a.length; i++) {
      total += squaredDifference(a[i], centre);
    }
    return total;
  }

  @Override
  public double squaredDistance(double[] a, Scaling ofA, double[] b, Scaling ofB) {
    // The JIT vectorises the divisions only in loops of their own, which is worth the copies.
    return squaredDistance(ofA.applyTo(a.clone()), ofB.applyTo(b.clone()));
  }

  @Override
  public double manhattan(double[] a, double[] b) {
    int blocked = a.length - a.length % STRIPES;
    double total = 0;
    for (int stripe = 0; stripe < STRIPES; stripe += 4) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      for (int i = stripe; i < blocked; i += STRIPES) {
        s0 += Math.abs(a[i] - b[i]);
        s1 += Math.abs(a[i + 1] - b[i + 1]);
        s2 += Math.abs(a[i + 2] - b[i + 2]);
        s3 += Math.abs(a[i + 3] - b[i + 3]);
      }
      total = total + s0 + s1 + s2 + s3;
    }
    for (int i = blocked; i < a.length; i++) {
      total += Math.abs(a[i] - b[i]);
    }
    return total;
  }

  @Override
  public double canberra(double[] a, double[] b) {
    int blocked = a.length - a.length % STRIPES;
    double total = 0;
    for (int stripe = 0; stripe < STRIPES; stripe += 4) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      for (int i = stripe; i < blocked; i += STRIPES) {
        s0 += canberraTerm(a[i], b[i]);
        s1 += canberraTerm(a[i + 1], b[i + 1]);
        s2 += canberraTerm(a[i + 2], b[i + 2]);
        s3 += canberraTerm(a[i + 3], b[i + 3]);
      }
      total = total + s0 + s1 + s2 + s3;
    }
    for (int i = blocked; i < a.length; i++) {
      total += canberraTerm(a[i], b[i]);
    }
    return total;
  }

  @Override
  public void filter(double[] in, double[] weights, double[] out, int from, int to) {
    int half = weights.length / 2;
    int i = from;
    for (; i <= to - 4; i += 4) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      for (int j = 0; j < weights.length; j++) {
        int start = i - half + j;
        s0 += weights[j] * in[start];
        s1 += weights[j] * in[start + 1];
        s2 += weights[j] * in[start + 2];
        s3 += weights[j] * in[start + 3];
      }
      out[i] = s0;
      out[i + 1] = s1;
      out[i + 2] = s2;
      out[i + 3] = s3;
    }
    for (; i < to; i++) {
      double sum = 0;
      for (int j = 0; j < weights.length; j++) {
        sum += weights[j] * in[i - half + j];
      }
      out[i] = sum;
    }
  }

  static double squaredDifference(double a, double b) {
    double difference = a - b;
    return difference * difference;
  }

  static double canberraTerm(double a, double b) {
    double size = Math.abs(a) + Math.abs(b);
    return size == 0 ? 0 : Math.abs(a - b) / size;
  }

  @Override
  public String toString() {
    return "plain";
  }
}
