package io.ident.internal.kernel;

/**
 * The inner loops. Every implementation adds the same terms in the same order, so all give the same
 * bits and any may decide a verdict.
 *
 * <p>That order, for a sum of n terms: of the whole blocks of {@value #STRIPES} terms, term i goes
 * to partial sum i mod {@value #STRIPES}. The partial sums are then added from first to last, and
 * after them the remaining terms. No term is fused with its addition. Stored methods depend on this
 * order to the last bit, so it never changes.
 *
 * <p>Arrays that are given together have equal lengths.
 */
public interface Kernels {
  /** The number of partial sums: enough to keep the adders of any current processor busy. */
  int STRIPES = 16;

  /** Returns the Vector API's kernels if the JVM offers them, else the plain ones. */
  static Kernels fastest() {
    return KernelChoice.FASTEST;
  }

  /** Returns the kernels in plain Java. */
  static Kernels plain() {
    return PlainKernels.INSTANCE;
  }

  /** Returns the many-to-many kernel, which is not bound to that order. */
  default BlockKernel blocks() {
    return PlainBlockKernel.INSTANCE;
  }

  /** Returns the kernel of matrix products, which has a fixed order of its own. */
  default MatrixKernel matrices() {
    return PlainMatrixKernel.INSTANCE;
  }

  /** Returns the kernel of the search's lower bounds, which is not bound to that order either. */
  default SketchKernel sketches() {
    return PlainSketchKernel.INSTANCE;
  }

  /** Returns the kernel that compares values. */
  default OrderKernel order() {
    return PlainOrderKernel.INSTANCE;
  }

  /** Returns the sum of a. */
  double sum(double[] a);

  /** Returns the sum of a b. */
  double dot(double[] a, double[] b);

  /** Returns the sum of (a - b)<sup>2</sup>. */
  double squaredDistance(double[] a, double[] b);

  /** Returns the squared distance from a to each of some rows, which may be read side by side. */
  double[] squaredDistances(double[] a, double[][] rows);

  /** Returns the sum of (a - centre)<sup>2</sup>. */
  double squaresAbout(double[] a, double centre);

  /** Returns the squared distance that a and b would have once they were scaled. */
  double squaredDistance(double[] a, Scaling ofA, double[] b, Scaling ofB);

  /** Returns the sum of |a - b|. */
  double manhattan(double[] a, double[] b);

  /** Returns the sum of |a - b| / (|a| + |b|), in which 0/0 is 0. */
  double canberra(double[] a, double[] b);

  /** Counts the bits that differ. The Vector API of JDK 17 has no way to count bits. */
  default int hamming(long[] a, long[] b) {
    int count = 0;
    for (int i = 0; i < a.length; i++) {
      count += Long.bitCount(a[i] ^ b[i]);
    }
    return count;
  }

  /**
   * Sets {@code out[i]}, for i from {@code from} to {@code to - 1}, to the weighted sum, from left
   * to right, of the window of {@code in} that is centred on i. The weights are odd in number.
   */
  void filter(double[] in, double[] weights, double[] out, int from, int to);
}
