package io.ident.internal.index;

import io.ident.internal.kernel.Kernels;
import io.ident.internal.kernel.SketchKernel;
import io.ident.internal.math.Rows;
import io.ident.internal.math.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Reduces a row to two sketches. Each holds its coordinates on some orthonormal directions, and the
 * length of what those leave, so two sketches are never further apart than their rows.
 *
 * <p>The directions of the fine sketch are bins of neighbouring points, which cost one addition a
 * point. Those of the coarse one are the combinations of bins in which the library varies most.
 */
final class Sketcher {
  /**
   * A row, measured from the library's centre in units of its radius.
   *
   * @param length the row's length in those terms
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  record Sketch(float[] coarse, float[] fine, double length) {
    /** Tells whether squares of its values are far from overflow in single precision. */
    boolean isInRange() {
      return length < MAX_ROW_LENGTH;
    }
  }

  private static final int MAX_BINS = 256;
  private static final int MIN_COARSE_VALUES = 8;
  private static final int MAX_COARSE_VALUES = 64;
  private static final int MAX_ROWS_LEARNT_FROM = 1024;
  private static final double MAX_ROW_LENGTH = 1e15;

  /** Between this radius and its inverse, no distance in range overflows or underflows. */
  private static final double MAX_RADIUS = 1e100;

  private final double[] centre;
  private final double radius;
  private final int width;
  private final double[][] directions;

  private Sketcher(double[][] rows, double[] centre, double radius) {
    this.centre = centre;
    this.radius = radius;
    width = (centre.length + MAX_BINS - 1) / MAX_BINS;
    List<double[]> binned = Stream.of(rows).map(this::bins).toList();
    int values = Math.max(MIN_COARSE_VALUES, Math.min(MAX_COARSE_VALUES, binned.get(0).length / 4));
    directions = LeadingDirections.of(binned, values - 1).toArray(double[][]::new);
  }

  /** Learns from some of the rows, unless they are all alike or of an extreme size. */
  static Optional<Sketcher> of(int count, IntFunction<double[]> row) {
    double[][] rows = new double[Math.min(count, MAX_ROWS_LEARNT_FROM)][];
    Arrays.setAll(rows, i -> row.apply((int) ((long) i * count / rows.length)));
    double[] centre = Rows.mean(rows);
    double radius = 0;
    for (double[] each : rows) {
      radius = Math.max(radius, Math.sqrt(Kernels.fastest().squaredDistance(each, centre)));
    }
    return radius > 1 / MAX_RADIUS && radius < MAX_RADIUS
        ? Optional.of(new Sketcher(rows, centre, radius))
        : Optional.empty();
  }

  double radius() {
    return radius;
  }

  int coarseSize() {
    return directions.length + 1;
  }

  Sketch sketch(double[] row) {
    Kernels kernels = Kernels.fastest();
    double square = kernels.squaredDistance(row, centre) / (radius * radius);
    double[] bins = bins(row);
    double[] scores = kernels.sketches().products(directions, bins);
    return new Sketch(
        withRest(scores, square, coarseSize()),
        withRest(bins, square, roundedUp(bins.length + 1, SketchKernel.MULTIPLE)),
        Math.sqrt(square));
  }

  /** A short last bin is weighted as a full one. That only moves some of it into the rest. */
  private double[] bins(double[] row) {
    double[] bins = new double[(row.length + width - 1) / width];
    for (int bin = 0; bin < bins.length; bin++) {
      int end = Math.min(row.length, (bin + 1) * width);
      double sum = 0;
      for (int i = bin * width; i < end; i++) {
        sum += row[i] - centre[i];
      }
      bins[bin] = sum;
    }
    return Vectors.multiply(bins, 1 / (radius * Math.sqrt(width)));
  }

  private static float[] withRest(double[] coordinates, double square, int size) {
    float[] sketch = new float[size];
    for (int i = 0; i < coordinates.length; i++) {
      sketch[i] = (float) coordinates[i];
    }
    double rest = square - Kernels.fastest().dot(coordinates, coordinates);
    sketch[coordinates.length] = (float) Math.sqrt(Math.max(0, rest));
    return sketch;
  }

  static int roundedUp(int count, int multiple) {
    return (count + multiple - 1) / multiple * multiple;
  }
}
