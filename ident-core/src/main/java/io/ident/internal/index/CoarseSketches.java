package io.ident.internal.index;

import io.ident.internal.kernel.Kernels;
import io.ident.internal.kernel.SketchKernel;
import java.util.Arrays;

/**
 * The coarse sketches of all references, in whole numbers of 16 bits. Every search reads them all
 * and waits for memory, so they have half the bytes of single precision.
 */
final class CoarseSketches {
  /**
   * Each sketch is scaled to this length before it is rounded. Its values then fit into 16 bits,
   * and the product of two sketches into 32.
   */
  private static final int LENGTH = Short.MAX_VALUE;

  /** Rounding 64 values by a half each moves a sketch by less than this share of its length. */
  static final double ROUNDING = 4.01 / LENGTH;

  /** Makes the lower value of a word positive, so that a mask alone takes it out. */
  private static final int BIAS = 1 << (Short.SIZE - 1);

  /** So many sums stay in the first-level cache while the columns pass by. */
  private static final int TILE = 4096;

  private static final SketchKernel KERNEL = Kernels.fastest().sketches();

  /** A sketch in whole multiples of a unit. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  private record Rounded(int[] values, double unit, double squaredLength) {}

  // For each tile of references their transposed sketches, with two values in each word.
  private final int[][][] tiles;
  private final int columns;
  private final double[] units;
  private final double[] squaredLengths;

  /** Makes room for so many sketches of up to so many values, which is at most 64. */
  CoarseSketches(int count, int size) {
    columns = Sketcher.roundedUp((size + 1) / 2, SketchKernel.COLUMNS);
    int places = Sketcher.roundedUp(count, SketchKernel.MULTIPLE);
    tiles = new int[(count + TILE - 1) / TILE][][];
    Arrays.setAll(tiles, tile -> new int[columns][Math.min(TILE, places - tile * TILE)]);
    units = new double[count];
    squaredLengths = new double[count];
  }

  void set(int reference, float[] sketch) {
    Rounded rounded = round(sketch);
    int[][] tile = tiles[reference / TILE];
    for (int column = 0; column < columns; column++) {
      tile[column][reference % TILE] =
          (rounded.values[2 * column] << Short.SIZE) | (rounded.values[2 * column + 1] + BIAS);
    }
    units[reference] = rounded.unit;
    squaredLengths[reference] = rounded.squaredLength;
  }

  private Rounded round(float[] sketch) {
    double square = 0;
    for (double value : sketch) {
      square += value * value;
    }
    double unit = Math.sqrt(square) / LENGTH;
    double perUnit = unit > 0 ? 1 / unit : 0;
    int[] values = new int[2 * columns];
    int wholeSquare = 0;
    for (int i = 0; i < sketch.length; i++) {
      values[i] = (int) Math.rint(sketch[i] * perUnit);
      wholeSquare += values[i] * values[i];
    }
    return new Rounded(values, unit, wholeSquare * unit * unit);
  }

  /** Returns the squared distance of a sample's sketch to each reference's, both rounded. */
  float[] squaredDistances(float[] sketch) {
    Rounded sample = round(sketch);
    // The sums may overflow on the way, which does no harm as the true product fits.
    int bias = 0;
    for (int i = 1; i < sample.values.length; i += 2) {
      bias += BIAS * sample.values[i];
    }
    float[] squares = new float[units.length];
    int[] products = new int[tiles[0][0].length];
    for (int tile = 0; tile < tiles.length; tile++) {
      Arrays.fill(products, -bias);
      for (int column = 0; column < columns; column += SketchKernel.COLUMNS) {
        KERNEL.addProducts(sample.values, tiles[tile], column, products);
      }
      fillSquares(sample, products, squares, tile * TILE);
    }
    return squares;
  }

  private void fillSquares(Rounded sample, int[] products, float[] squares, int first) {
    double factor = 2 * sample.unit;
    int end = Math.min(squares.length, first + TILE);
    for (int i = first; i < end; i++) {
      double product = factor * units[i] * products[i - first];
      squares[i] = (float) (sample.squaredLength + squaredLengths[i] - product);
    }
  }
}
