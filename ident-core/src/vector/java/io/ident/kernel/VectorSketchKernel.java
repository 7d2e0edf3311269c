package io.ident.kernel;

import jdk.incubator.vector.FloatVector;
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

  private VectorSketchKernel() {}

  @Override
  public float squaredDistance(float[] a, float[] b) {
    FloatVector sum = FloatVector.zero(SPECIES);
    for (int i = 0; i < a.length; i += LANES) {
      FloatVector difference = load(a, i).sub(load(b, i));
      sum = sum.add(difference.mul(difference));
    }
    return sum.reduceLanes(VectorOperators.ADD);
  }

  @Override
  public void addSquares(float[] a, float[][] columns, int first, float[] sums, int from, int to) {
    float[] column0 = columns[first];
    float[] column1 = columns[first + 1];
    float[] column2 = columns[first + 2];
    float[] column3 = columns[first + 3];
    FloatVector a0 = FloatVector.broadcast(SPECIES, a[first]);
    FloatVector a1 = FloatVector.broadcast(SPECIES, a[first + 1]);
    FloatVector a2 = FloatVector.broadcast(SPECIES, a[first + 2]);
    FloatVector a3 = FloatVector.broadcast(SPECIES, a[first + 3]);
    for (int i = from; i < to; i += LANES) {
      FloatVector d0 = load(column0, i).sub(a0);
      FloatVector d1 = load(column1, i).sub(a1);
      FloatVector d2 = load(column2, i).sub(a2);
      FloatVector d3 = load(column3, i).sub(a3);
      FloatVector squares = d0.mul(d0).add(d1.mul(d1)).add(d2.mul(d2).add(d3.mul(d3)));
      load(sums, i).add(squares).intoArray(sums, i);
    }
  }

  private static FloatVector load(float[] array, int index) {
    return FloatVector.fromArray(SPECIES, array, index);
  }
}
