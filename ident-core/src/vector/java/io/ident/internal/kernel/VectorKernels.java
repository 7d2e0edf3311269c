package io.ident.internal.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Kernels on the Vector API, found by name. Each pass keeps two vectors of the partial sums, so
 * 512-bit registers need one pass and 128-bit ones four. The loops are written out for each kernel:
 * a vector that crosses a call which is not inlined is allocated on the heap. Lanes are added one
 * by one, because {@code reduceLanes} leaves its order open.
 */
final class VectorKernels implements Kernels {
  static final VectorSpecies<Double> SPECIES =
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
  public MatrixKernel matrices() {
    return VectorMatrixKernel.INSTANCE;
  }

  @Override
  public SketchKernel sketches() {
    return VectorSketchKernel.INSTANCE;
  }

  @Override
  public OrderKernel order() {
    return VectorOrderKernel.INSTANCE;
  }

  @Override
  public double sum(double[] a) {
    int blocked = a.length - a.length % STRIPES;
    double total = 0;
    for (int stripe = 0; stripe < STRIPES; stripe += 2 * LANES) {
      DoubleVector low = DoubleVector.zero(SPECIES);
      DoubleVector high = low;
      for (int i = stripe; i < blocked; i += STRIPES) {
        low = low.add(fromArray(SPECIES, a, i));
        high = high.add(fromArray(SPECIES, a, i + LANES));
      }
      for (int lane = 0; lane < LANES; lane++) {
        total += low.lane(lane);
      }
      for (int lane = 0; lane < LANES; lane++) {
        total += high.lane(lane);
      }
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
        low = low.add(fromArray(SPECIES, a, i).mul(fromArray(SPECIES, b, i)));
        high = high.add(fromArray(SPECIES, a, i + LANES).mul(fromArray(SPECIES, b, i + LANES)));
      }
      for (int lane = 0; lane < LANES; lane++) {
        total += low.lane(lane);
      }
      for (int lane = 0; lane < LANES; lane++) {
        total += high.lane(lane);
      }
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
        DoubleVector first = fromArray(SPECIES, a, i).sub(fromArray(SPECIES, b, i));
        DoubleVector second =
            fromArray(SPECIES, a, i + LANES).sub(fromArray(SPECIES, b, i + LANES));
        low = low.add(first.mul(first));
        high = high.add(second.mul(second));
      }
      for (int lane = 0; lane < LANES; lane++) {
        total += low.lane(lane);
      }
      for (int lane = 0; lane < LANES; lane++) {
        total += high.lane(lane);
      }
    }
    for (int i = blocked; i < a.length; i++) {
      total += PlainKernels.squaredDifference(a[i], b[i]);
    }
    return total;
  }

  @Override
  public double[] squaredDistances(double[] a, double[][] rows) {
    return VectorRowGroups.squaredDistances(a, rows);
  }

  @Override
  public double squaresAbout(double[] a, double centre) {
    int blocked = a.length - a.length % STRIPES;
    double total = 0;
    for (int stripe = 0; stripe < STRIPES; stripe += 2 * LANES) {
      DoubleVector low = DoubleVector.zero(SPECIES);
      DoubleVector high = low;
      for (int i = stripe; i < blocked; i += STRIPES) {
        DoubleVector first = fromArray(SPECIES, a, i).sub(centre);
        DoubleVector second = fromArray(SPECIES, a, i + LANES).sub(centre);
        low = low.add(first.mul(first));
        high = high.add(second.mul(second));
      }
      for (int lane = 0; lane < LANES; lane++) {
        total += low.lane(lane);
      }
      for (int lane = 0; lane < LANES; lane++) {
        total += high.lane(lane);
      }
    }
    for (int i = blocked; i < a.length; i++) {
      total += PlainKernels.squaredDifference(a[i], centre);
    }
    return total;
  }

  @Override
  public double squaredDistance(double[] a, Scaling ofA, double[] b, Scaling ofB) {
    return VectorScaledDistance.suits(ofA) && VectorScaledDistance.suits(ofB)
        ? VectorScaledDistance.squared(a, ofA, b, ofB)
        : squaredDistance(ofA.applyTo(a.clone()), ofB.applyTo(b.clone()));
  }

  @Override
  public double manhattan(double[] a, double[] b) {
    int blocked = a.length - a.length % STRIPES;
    double total = 0;
    for (int stripe = 0; stripe < STRIPES; stripe += 2 * LANES) {
      DoubleVector low = DoubleVector.zero(SPECIES);
      DoubleVector high = low;
      for (int i = stripe; i < blocked; i += STRIPES) {
        low = low.add(fromArray(SPECIES, a, i).sub(fromArray(SPECIES, b, i)).abs());
        high =
            high.add(fromArray(SPECIES, a, i + LANES).sub(fromArray(SPECIES, b, i + LANES)).abs());
      }
      for (int lane = 0; lane < LANES; lane++) {
        total += low.lane(lane);
      }
      for (int lane = 0; lane < LANES; lane++) {
        total += high.lane(lane);
      }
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
        DoubleVector left = fromArray(SPECIES, a, i);
        DoubleVector right = fromArray(SPECIES, b, i);
        DoubleVector size = left.abs().add(right.abs());
        sum = sum.add(left.sub(right).abs().div(size.blend(1.0, size.eq(0.0))));
      }
      for (int lane = 0; lane < LANES; lane++) {
        total += sum.lane(lane);
      }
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
    for (; i <= to - 4 * LANES; i += 4 * LANES) {
      DoubleVector s0 = DoubleVector.zero(SPECIES);
      DoubleVector s1 = s0;
      DoubleVector s2 = s0;
      DoubleVector s3 = s0;
      for (int j = 0; j < weights.length; j++) {
        DoubleVector weight = DoubleVector.broadcast(SPECIES, weights[j]);
        int start = i - half + j;
        s0 = s0.add(fromArray(SPECIES, in, start).mul(weight));
        s1 = s1.add(fromArray(SPECIES, in, start + LANES).mul(weight));
        s2 = s2.add(fromArray(SPECIES, in, start + 2 * LANES).mul(weight));
        s3 = s3.add(fromArray(SPECIES, in, start + 3 * LANES).mul(weight));
      }
      s0.intoArray(out, i);
      s1.intoArray(out, i + LANES);
      s2.intoArray(out, i + 2 * LANES);
      s3.intoArray(out, i + 3 * LANES);
    }
    PlainKernels.INSTANCE.filter(in, weights, out, i, to);
  }

  @Override
  public String toString() {
    return "Vector API, " + SPECIES.vectorBitSize() + " bits";
  }
}
