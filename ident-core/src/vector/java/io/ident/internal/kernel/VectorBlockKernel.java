package io.ident.internal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * Each slice of a block is a list of panels, which hold the rows of two vectors point by point. A
 * group of five rows against one panel keeps ten sums in registers: enough to hide the latency of
 * the multiply-add, and few enough for 16 registers.
 */
final class VectorBlockKernel implements BlockKernel {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final int WIDTH = 2 * LANES;
  private static final int GROUP = 5;

  /** A group is laid out like a panel, but this many times as wide where a panel is too narrow. */
  private static final int SPREAD = (GROUP + WIDTH - 1) / WIDTH;

  /** The points of a slice. With so many, a group and a panel stay in the first-level cache. */
  private static final int DEPTH = 1024 / WIDTH;

  static final BlockKernel INSTANCE =
      FusedMultiplyAdd.IS_INSTRUCTION ? new VectorBlockKernel() : PlainBlockKernel.INSTANCE;

  private VectorBlockKernel() {}

  @Override
  public double[][][] pack(double[][] rows, double[] centre) {
    double[][][] slices =
        new double[(centre.length + DEPTH - 1) / DEPTH][(rows.length + WIDTH - 1) / WIDTH][];
    for (int first = 0; first < rows.length; first += WIDTH) {
      int count = Math.min(WIDTH, rows.length - first);
      for (int from = 0; from < centre.length; from += DEPTH) {
        int points = Math.min(DEPTH, centre.length - from);
        double[] panel = new double[points * WIDTH];
        for (int row = 0; row < count; row++) {
          for (int point = 0; point < points; point++) {
            panel[point * WIDTH + row] = rows[first + row][from + point] - centre[from + point];
          }
        }
        slices[from / DEPTH][first / WIDTH] = panel;
      }
    }
    return slices;
  }

  @Override
  public double[][] products(double[][][] a, double[][][] b) {
    int rows = a[0].length * WIDTH;
    int panels = b[0].length;
    double[][][] tiles = new double[(rows + GROUP - 1) / GROUP][panels][GROUP * WIDTH];
    double[] group = new double[SPREAD * a[0][0].length];
    for (int slice = 0; slice < a.length; slice++) {
      for (int first = 0; first < rows; first += GROUP) {
        int end = Math.min(rows, first + GROUP);
        for (int row = first; row < end; row++) {
          copyRow(a[slice][row / WIDTH], row % WIDTH, group, row - first);
        }
        for (int panel = 0; panel < (a == b ? (end - 1) / WIDTH + 1 : panels); panel++) {
          add(group, b[slice][panel], tiles[first / GROUP][panel]);
        }
      }
    }
    double[][] sums = new double[rows][panels * WIDTH];
    for (int row = 0; row < rows; row++) {
      for (int panel = 0; panel < panels; panel++) {
        double[] tile = tiles[row / GROUP][panel];
        System.arraycopy(tile, row % GROUP * WIDTH, sums[row], panel * WIDTH, WIDTH);
      }
    }
    return sums;
  }

  private static void copyRow(double[] panel, int placeInPanel, double[] group, int placeInGroup) {
    for (int i = 0; i < panel.length; i += WIDTH) {
      group[SPREAD * i + placeInGroup] = panel[i + placeInPanel];
    }
  }

  // Written out in one method: a vector that crosses a call which is not inlined goes to the heap.
  // All offsets are constants, since variables would take the registers that the sums need.
  private static void add(double[] a, double[] b, double[] sums) {
    DoubleVector low0 = DoubleVector.fromArray(SPECIES, sums, 0);
    DoubleVector low1 = DoubleVector.fromArray(SPECIES, sums, WIDTH);
    DoubleVector low2 = DoubleVector.fromArray(SPECIES, sums, 2 * WIDTH);
    DoubleVector low3 = DoubleVector.fromArray(SPECIES, sums, 3 * WIDTH);
    DoubleVector low4 = DoubleVector.fromArray(SPECIES, sums, 4 * WIDTH);
    DoubleVector high0 = DoubleVector.fromArray(SPECIES, sums, LANES);
    DoubleVector high1 = DoubleVector.fromArray(SPECIES, sums, WIDTH + LANES);
    DoubleVector high2 = DoubleVector.fromArray(SPECIES, sums, 2 * WIDTH + LANES);
    DoubleVector high3 = DoubleVector.fromArray(SPECIES, sums, 3 * WIDTH + LANES);
    DoubleVector high4 = DoubleVector.fromArray(SPECIES, sums, 4 * WIDTH + LANES);
    for (int i = 0; i < b.length; i += WIDTH) {
      DoubleVector low = DoubleVector.fromArray(SPECIES, b, i);
      DoubleVector high = DoubleVector.fromArray(SPECIES, b, i + LANES);
      DoubleVector value = DoubleVector.broadcast(SPECIES, a[SPREAD * i]);
      low0 = low.fma(value, low0);
      high0 = high.fma(value, high0);
      value = DoubleVector.broadcast(SPECIES, a[SPREAD * i + 1]);
      low1 = low.fma(value, low1);
      high1 = high.fma(value, high1);
      value = DoubleVector.broadcast(SPECIES, a[SPREAD * i + 2]);
      low2 = low.fma(value, low2);
      high2 = high.fma(value, high2);
      value = DoubleVector.broadcast(SPECIES, a[SPREAD * i + 3]);
      low3 = low.fma(value, low3);
      high3 = high.fma(value, high3);
      value = DoubleVector.broadcast(SPECIES, a[SPREAD * i + 4]);
      low4 = low.fma(value, low4);
      high4 = high.fma(value, high4);
    }
    low0.intoArray(sums, 0);
    low1.intoArray(sums, WIDTH);
    low2.intoArray(sums, 2 * WIDTH);
    low3.intoArray(sums, 3 * WIDTH);
    low4.intoArray(sums, 4 * WIDTH);
    high0.intoArray(sums, LANES);
    high1.intoArray(sums, WIDTH + LANES);
    high2.intoArray(sums, 2 * WIDTH + LANES);
    high3.intoArray(sums, 3 * WIDTH + LANES);
    high4.intoArray(sums, 4 * WIDTH + LANES);
  }
}
