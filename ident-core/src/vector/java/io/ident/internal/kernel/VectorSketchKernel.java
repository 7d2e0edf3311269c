package io.ident.internal.kernel;

import static jdk.incubator.vector.VectorOperators.ASHR;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The sketch kernel on the Vector API. */
final class VectorSketchKernel implements SketchKernel {
  static final VectorSketchKernel INSTANCE = new VectorSketchKernel();

  private static final VectorSpecies<Float> SPECIES =
      FloatVector.SPECIES_PREFERRED.length() > MULTIPLE
          ? FloatVector.SPECIES_512
          : FloatVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final VectorSpecies<Integer> WORDS =
      IntVector.SPECIES_PREFERRED.length() > MULTIPLE
          ? IntVector.SPECIES_512
          : IntVector.SPECIES_PREFERRED;
  private static final VectorSpecies<Double> DOUBLES = VectorKernels.SPECIES;

  private VectorSketchKernel() {}

  @Override
  public double[] products(double[][] rows, double[] a) {
    double[] products = new double[rows.length];
    int blocked = DOUBLES.loopBound(a.length);
    int grouped = rows.length - rows.length % 4;
    for (int row = 0; row < grouped; row += 4) {
      double[] row0 = rows[row];
      double[] row1 = rows[row + 1];
      double[] row2 = rows[row + 2];
      double[] row3 = rows[row + 3];
      DoubleVector sum0 = DoubleVector.zero(DOUBLES);
      DoubleVector sum1 = DoubleVector.zero(DOUBLES);
      DoubleVector sum2 = DoubleVector.zero(DOUBLES);
      DoubleVector sum3 = DoubleVector.zero(DOUBLES);
      for (int i = 0; i < blocked; i += DOUBLES.length()) {
        DoubleVector values = DoubleVector.fromArray(DOUBLES, a, i);
        sum0 = sum0.add(values.mul(DoubleVector.fromArray(DOUBLES, row0, i)));
        sum1 = sum1.add(values.mul(DoubleVector.fromArray(DOUBLES, row1, i)));
        sum2 = sum2.add(values.mul(DoubleVector.fromArray(DOUBLES, row2, i)));
        sum3 = sum3.add(values.mul(DoubleVector.fromArray(DOUBLES, row3, i)));
      }
      products[row] = sum0.reduceLanes(VectorOperators.ADD);
      products[row + 1] = sum1.reduceLanes(VectorOperators.ADD);
      products[row + 2] = sum2.reduceLanes(VectorOperators.ADD);
      products[row + 3] = sum3.reduceLanes(VectorOperators.ADD);
    }
    for (int row = 0; row < grouped; row++) {
      for (int i = blocked; i < a.length; i++) {
        products[row] += rows[row][i] * a[i];
      }
    }
    for (int row = grouped; row < rows.length; row++) {
      products[row] = Kernels.fastest().dot(rows[row], a);
    }
    return products;
  }

  @Override
  public float squaredDistance(float[] a, float[] b) {
    FloatVector sum = FloatVector.zero(SPECIES);
    for (int i = 0; i < a.length; i += LANES) {
      FloatVector difference =
          FloatVector.fromArray(SPECIES, a, i).sub(FloatVector.fromArray(SPECIES, b, i));
      sum = sum.add(difference.mul(difference));
    }
    return sum.reduceLanes(VectorOperators.ADD);
  }

  // Too long for the JIT to inline. In a large caller it may run out of room, and box the vectors.
  @Override
  public void addProducts(int[] a, int[][] columns, int first, int[] sums) {
    int[] column0 = columns[first];
    int[] column1 = columns[first + 1];
    int[] column2 = columns[first + 2];
    int[] column3 = columns[first + 3];
    IntVector upper0 = IntVector.broadcast(WORDS, a[2 * first]);
    IntVector lower0 = IntVector.broadcast(WORDS, a[2 * first + 1]);
    IntVector upper1 = IntVector.broadcast(WORDS, a[2 * first + 2]);
    IntVector lower1 = IntVector.broadcast(WORDS, a[2 * first + 3]);
    IntVector upper2 = IntVector.broadcast(WORDS, a[2 * first + 4]);
    IntVector lower2 = IntVector.broadcast(WORDS, a[2 * first + 5]);
    IntVector upper3 = IntVector.broadcast(WORDS, a[2 * first + 6]);
    IntVector lower3 = IntVector.broadcast(WORDS, a[2 * first + 7]);
    IntVector mask = IntVector.broadcast(WORDS, LOWER_HALF);
    for (int i = 0; i < column0.length; i += WORDS.length()) {
      IntVector sum = IntVector.fromArray(WORDS, sums, i);
      IntVector words = IntVector.fromArray(WORDS, column0, i);
      sum = sum.add(words.lanewise(ASHR, Short.SIZE).mul(upper0).add(words.and(mask).mul(lower0)));
      words = IntVector.fromArray(WORDS, column1, i);
      sum = sum.add(words.lanewise(ASHR, Short.SIZE).mul(upper1).add(words.and(mask).mul(lower1)));
      words = IntVector.fromArray(WORDS, column2, i);
      sum = sum.add(words.lanewise(ASHR, Short.SIZE).mul(upper2).add(words.and(mask).mul(lower2)));
      words = IntVector.fromArray(WORDS, column3, i);
      sum = sum.add(words.lanewise(ASHR, Short.SIZE).mul(upper3).add(words.and(mask).mul(lower3)));
      sum.intoArray(sums, i);
    }
  }
}
