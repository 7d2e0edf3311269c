package io.ident.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Kernels on the Vector API, found by name. Each pass keeps two vectors of the partial sums, so
 * 512-bit registers need one pass and 128-bit ones four. The loops are written out for each kernel:
 * a vector that crosses a call which is not inlined is allocated on the heap.
 */
final class VectorKernels implements Kernels {
  private static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > STRIPES / 2
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  VectorKernels() {
    if (LANES < 2) {
      throw new UnsupportedOperationException("the processor has no vectors of doubles");
    }
  }

  @Override
  public BlockKernel blocks() {
    return VectorBlockKernel.INSTANCE;
  }

  @Override
  public double sum(double[] a) {
    int blocked = a.length - a.length % STRIPES;
    double total = 0;
    for (int stripe = 0; stripe < STRIPES; stripe += 2 * LANES) {
      DoubleVector low = DoubleVector.zero(SPECIES);
      DoubleVector high = low;
      for (int i = stripe; i < blocked; i += STRIPES) {
        low = low.add(load(a, i));
        high = high.add(load(a, i + LANES));
      }
      total = addLanes(addLanes(total, low), high);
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
    for (int stripe = 0; stripe < STRIPES; stripe += 2 * LANES) {
      DoubleVector low = DoubleVector.zero(SPECIES);
      DoubleVector high = low;
      for (int i = stripe; i < blocked; i += STRIPES) {
        low = low.add(load(a, i).mul(load(b, i)));
        high = high.add(load(a, i + LANES).mul(load(b, i + LANES)));
      }
      total = addLanes(addLanes(total, low), high);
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
    for (int stripe = 0; stripe < STRIPES; stripe += 2 * LANES) {
      DoubleVector low = DoubleVector.zero(SPECIES);
      DoubleVector high = low;
      for (int i = stripe; i < blocked; i += STRIPES) {
        DoubleVector first = load(a, i).sub(load(b, i));
        DoubleVector second = load(a, i + LANES).sub(load(b, i + LANES));
        low = low.add(first.mul(first));
        high = high.add(second.mul(second));
      }
      total = addLanes(addLanes(total, low), high);
    }
    for (int i = blocked; i < a.length; i++) {
      total += PlainKernels.squaredDifference(a[i], b[i]);
    }
    return total;
  }

  @Override
  public double manhattan(double[] a, double[] b) {
    int blocked = a.length - a.length % STRIPES;
    double total = 0;
    for (int stripe = 0; stripe < STRIPES; stripe += 2 * LANES) {
      DoubleVector low = DoubleVector.zero(SPECIES);
      DoubleVector high = low;
      for (int i = stripe; i < blocked; i += STRIPES) {
        low = low.add(load(a, i).sub(load(b, i)).abs());
        high = high.add(load(a, i + LANES).sub(load(b, i + LANES)).abs());
      }
      total = addLanes(addLanes(total, low), high);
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
    // One vector a pass: the divider sets the pace here, not the adder.
    for (int stripe = 0; stripe < STRIPES; stripe += LANES) {
      DoubleVector sum = DoubleVector.zero(SPECIES);
      for (int i = stripe; i < blocked; i += STRIPES) {
        DoubleVector left = load(a, i);
        DoubleVector right = load(b, i);
        DoubleVector size = left.abs().add(right.abs());
        sum = sum.add(left.sub(right).abs().div(size.blend(1.0, size.eq(0.0))));
      }
      total = addLanes(total, sum);
    }
    for (int i = blocked; i < a.length; i++) {
      total += PlainKernels.canberraTerm(a[i], b[i]);
    }
    return total;
  }

  @Override
  public void filter(double[] in, double[] weights, double[] out, int from, int to) {
    int half = weights.length / 2;
    int i = from;
    for (; i <= to - LANES; i += LANES) {
      DoubleVector sum = DoubleVector.zero(SPECIES);
      for (int j = 0; j < weights.length; j++) {
        sum = sum.add(load(in, i - half + j).mul(weights[j]));
      }
      sum.intoArray(out, i);
    }
    PlainKernels.INSTANCE.filter(in, weights, out, i, to);
  }

  private static DoubleVector load(double[] array, int index) {
    return DoubleVector.fromArray(SPECIES, array, index);
  }

  /** Adds from the first lane to the last; {@code reduceLanes} leaves its order open. */
  private static double addLanes(double start, DoubleVector sums) {
    double total = start + sums.lane(0) + sums.lane(1);
    if (LANES > 2) {
      total = total + sums.lane(2) + sums.lane(3);
    }
    if (LANES > 4) {
      total = total + sums.lane(4) + sums.lane(5) + sums.lane(6) + sums.lane(7);
    }
    return total;
  }

  @Override
  public String toString() {
    return "Vector API, " + SPECIES.vectorBitSize() + " bits";
  }
}
