package io.ident.internal.kernel;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * The comparing loops on the Vector API. They compare and blend, since its own minimum and maximum
 * take three times as long in order to handle NaN.
 */
final class VectorOrderKernel implements OrderKernel {
  static final VectorOrderKernel INSTANCE = new VectorOrderKernel();

  private static final VectorSpecies<Double> SPECIES = VectorKernels.SPECIES;
  private static final int LANES = SPECIES.length();

  private VectorOrderKernel() {}

  @Override
  public Extremes extremes(double[] y, int from, int to) {
    DoubleVector low = DoubleVector.broadcast(SPECIES, y[from]);
    DoubleVector high = low;
    DoubleVector largest = DoubleVector.zero(SPECIES);
    int i = from + 1;
    for (; i <= to - LANES; i += LANES) {
      DoubleVector values = fromArray(SPECIES, y, i);
      DoubleVector steps = values.sub(fromArray(SPECIES, y, i - 1)).abs();
      low = low.blend(values, values.lt(low));
      high = high.blend(values, high.lt(values));
      largest = largest.blend(steps, largest.lt(steps));
    }
    double[] lanes = new double[3 * LANES];
    low.intoArray(lanes, 0);
    high.intoArray(lanes, LANES);
    largest.intoArray(lanes, 2 * LANES);
    Extremes all = PlainOrderKernel.INSTANCE.extremes(y, i - 1, to);
    for (int lane = 0; lane < LANES; lane++) {
      all = all.and(new Extremes(lanes[lane], lanes[LANES + lane], lanes[2 * LANES + lane]));
    }
    return all;
  }

  @Override
  public int count(double[] y, int from, int to, double level) {
    int count = 0;
    int i = from;
    for (; i <= to - LANES; i += LANES) {
      if (fromArray(SPECIES, y, i).eq(level).anyTrue()) {
        count += PlainOrderKernel.INSTANCE.count(y, i, i + LANES, level);
      }
    }
    return count + PlainOrderKernel.INSTANCE.count(y, i, to, level);
  }

  @Override
  public void mediansOfFive(double[] y, int from, int to, double[] medians, int offset) {
    int i = from;
    for (; i <= to - LANES; i += LANES) {
      DoubleVector a = fromArray(SPECIES, y, i - 2);
      DoubleVector b = fromArray(SPECIES, y, i - 1);
      DoubleVector c = fromArray(SPECIES, y, i + 1);
      DoubleVector d = fromArray(SPECIES, y, i + 2);
      VectorMask<Double> falls = b.lt(a);
      DoubleVector lowLeft = a.blend(b, falls);
      DoubleVector highLeft = b.blend(a, falls);
      falls = d.lt(c);
      DoubleVector lowRight = c.blend(d, falls);
      DoubleVector highRight = d.blend(c, falls);
      DoubleVector one = lowLeft.blend(lowRight, lowLeft.lt(lowRight));
      DoubleVector other = highLeft.blend(highRight, highRight.lt(highLeft));
      falls = other.lt(one);
      DoubleVector floor = one.blend(other, falls);
      DoubleVector ceiling = other.blend(one, falls);
      DoubleVector middle = fromArray(SPECIES, y, i);
      middle = middle.blend(ceiling, ceiling.lt(middle));
      middle.blend(floor, middle.lt(floor)).intoArray(medians, offset + i - from);
    }
    PlainOrderKernel.INSTANCE.mediansOfFive(y, i, to, medians, offset + i - from);
  }
}
