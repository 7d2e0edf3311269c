package io.ident.internal.kernel;

import static io.ident.internal.kernel.Kernels.STRIPES;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The squared distance of two scaled arrays, without the divisions that would take most of its
 * time.
 *
 * <p>With r = 1 / d and q = x r, two fused multiply-adds give q + (x - q d) r, which is x / d to
 * the last bit (Brisebarre, Muller and Raina, IEEE Transactions on Computers 53, 2004, 1069).
 */
final class VectorScaledDistance {
  private static final VectorSpecies<Double> SPECIES = VectorKernels.SPECIES;
  private static final int LANES = SPECIES.length();

  /** Up to this divisor and from its inverse, only values too small to count can underflow. */
  private static final double MAX_DIVISOR = 1e50;

  private VectorScaledDistance() {}

  static boolean suits(Scaling scaling) {
    return FusedMultiplyAdd.IS_INSTRUCTION
        && scaling.length() > 1 / MAX_DIVISOR
        && scaling.length() < MAX_DIVISOR;
  }

  static double squared(double[] a, Scaling ofA, double[] b, Scaling ofB) {
    DoubleVector centreA = DoubleVector.broadcast(SPECIES, ofA.centre());
    DoubleVector centreB = DoubleVector.broadcast(SPECIES, ofB.centre());
    DoubleVector inverseA = DoubleVector.broadcast(SPECIES, 1 / ofA.length());
    DoubleVector inverseB = DoubleVector.broadcast(SPECIES, 1 / ofB.length());
    DoubleVector negatedA = DoubleVector.broadcast(SPECIES, -ofA.length());
    DoubleVector negatedB = DoubleVector.broadcast(SPECIES, -ofB.length());
    int blocked = a.length - a.length % STRIPES;
    double total = 0;
    for (int stripe = 0; stripe < STRIPES; stripe += LANES) {
      DoubleVector sum = DoubleVector.zero(SPECIES);
      for (int i = stripe; i < blocked; i += STRIPES) {
        DoubleVector centred = fromArray(SPECIES, a, i).sub(centreA);
        DoubleVector rough = centred.mul(inverseA);
        DoubleVector left = rough.fma(negatedA, centred).fma(inverseA, rough);
        centred = fromArray(SPECIES, b, i).sub(centreB);
        rough = centred.mul(inverseB);
        DoubleVector difference = left.sub(rough.fma(negatedB, centred).fma(inverseB, rough));
        sum = sum.add(difference.mul(difference));
      }
      for (int lane = 0; lane < LANES; lane++) {
        total += sum.lane(lane);
      }
    }
    for (int i = blocked; i < a.length; i++) {
      total += PlainKernels.squaredDifference(ofA.of(a[i]), ofB.of(b[i]));
    }
    return total;
  }
}
