package io.ident.internal.index;

import io.ident.internal.kernel.Kernels;
import io.ident.internal.kernel.SketchKernel;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;

/** The sketches of all references, and the bounds that follow from them. */
final class SketchTable {
  /**
   * A computed sketch is off by less than this share of its row's length. Apart from the rounding
   * of a coarse one, the worst is the rest, a root of a difference of sums: the root of 3 n
   * 2<sup>-53</sup> for n up to 2<sup>24</sup>.
   */
  private static final double SKETCH_ERROR = 1e-4 + CoarseSketches.ROUNDING;

  /**
   * A reference is no longer than the sample plus their distance, so one sketch error scales with
   * the distance. So do the roundings of both sums of squares, which are under 2e-5.
   */
  private static final double STRETCH = 1 + 2 * SKETCH_ERROR;

  /** More than underflow can do to a sketch, or to a distance in units of the radius. */
  private static final double UNDERFLOW = 1e-15;

  private static final SketchKernel KERNEL = Kernels.fastest().sketches();

  private final Sketcher sketcher;
  private final IntFunction<double[]> row;
  // All coarse sketches are read for every sample, but only a few of the fine ones.
  private final CoarseSketches coarse;
  private final float[][] fine;

  private SketchTable(Sketcher sketcher, int count, IntFunction<double[]> row) {
    this.sketcher = sketcher;
    this.row = row;
    coarse = new CoarseSketches(count, sketcher.coarseSize());
    fine = new float[count][];
  }

  /** Sketches the rows, unless their sizes are too extreme for it. */
  static Optional<SketchTable> of(int count, IntFunction<double[]> row) {
    return Sketcher.of(count, row)
        .map(sketcher -> new SketchTable(sketcher, count, row))
        .filter(SketchTable::fill);
  }

  private boolean fill() {
    for (int i = 0; i < fine.length; i++) {
      Sketcher.Sketch sketch = sketcher.sketch(row.apply(i));
      if (!sketch.isInRange()) {
        return false;
      }
      fine[i] = sketch.fine();
      coarse.set(i, sketch.coarse());
    }
    return true;
  }

  Optional<Probe> probe(double[] sample, SquareScale scale) {
    Sketcher.Sketch sketch = sketcher.sketch(sample);
    return sketch.isInRange() ? Optional.of(new Bounds(sample, sketch, scale)) : Optional.empty();
  }

  /**
   * A probe whose keys are the squared distances of the coarse sketches. That of a fine sketch
   * replaces one once it is computed, since some metrics search several times.
   */
  private final class Bounds implements Probe {
    private final double[] sample;
    private final Sketcher.Sketch sketch;
    private final SquareScale scale;
    private final float[] keys;
    private final BitSet refined = new BitSet();
    private final double stretch = STRETCH / sketcher.radius();
    private final double slack;

    Bounds(double[] sample, Sketcher.Sketch sketch, SquareScale scale) {
      this.sample = sample;
      this.sketch = sketch;
      this.scale = scale;
      keys = coarse.squaredDistances(sketch.coarse());
      slack = 2 * SKETCH_ERROR * sketch.length() + UNDERFLOW;
    }

    @Override
    public float[] keys() {
      return keys;
    }

    @Override
    public double keyAt(double distance) {
      double length = scale.length(distance) * stretch + slack;
      return length * length;
    }

    @Override
    public boolean isBeyond(int reference, double distance) {
      double key = keyAt(distance);
      if (keys[reference] <= key && !refined.get(reference)) {
        refined.set(reference);
        keys[reference] = KERNEL.squaredDistance(sketch.fine(), fine[reference]);
      }
      return keys[reference] > key;
    }

    @Override
    public double distance(int reference) {
      return scale.distance(Kernels.fastest().squaredDistance(sample, row.apply(reference)));
    }

    @Override
    public double[] distances(int[] references) {
      double[][] rows = new double[references.length][];
      for (int i = 0; i < rows.length; i++) {
        rows[i] = row.apply(references[i]);
      }
      double[] distances = Kernels.fastest().squaredDistances(sample, rows);
      for (int i = 0; i < distances.length; i++) {
        distances[i] = scale.distance(distances[i]);
      }
      return distances;
    }
  }
}
