package io.ident.internal.quality;

import io.ident.internal.index.EuclideanIndex;
import io.ident.internal.index.Probe;
import io.ident.internal.index.SquareScale;
import io.ident.internal.kernel.Kernels;
import io.ident.internal.math.Vectors;
import java.util.List;
import java.util.OptionalDouble;

/** Tells whether the bands of a sample are those of some group, but upside down. */
final class InvertedBands {
  /** Bands are upside down if they correlate more negatively than this with those of a group. */
  private static final double MAX_CORRELATION = -0.8;

  /** Shapes of length 1 that correlate better than 0.8 are nearer than this, with some margin. */
  private static final double MAX_DISTANCE = 1.001 * Math.sqrt(2 + 2 * MAX_CORRELATION);

  private final List<double[]> shapes;
  private final EuclideanIndex index;

  /** Takes a shape of each group. */
  InvertedBands(List<double[]> shapes) {
    this.shapes = shapes;
    index = new EuclideanIndex(shapes.size(), shapes::get);
  }

  /** Returns the most negative correlation of a shape, if that shows it to be upside down. */
  OptionalDouble correlationOf(double[] shape) {
    Probe inverted = index.probe(Vectors.times(shape, -1), SquareScale.ROOT).orElse(null);
    double least = 0;
    for (int i = 0; i < shapes.size(); i++) {
      if (inverted == null || !inverted.isBeyond(i, MAX_DISTANCE)) {
        least = Math.min(least, Kernels.fastest().dot(shape, shapes.get(i)));
      }
    }
    return least < MAX_CORRELATION ? OptionalDouble.of(least) : OptionalDouble.empty();
  }
}
