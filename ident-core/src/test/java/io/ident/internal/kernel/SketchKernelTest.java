package io.ident.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class SketchKernelTest {
  /** Small whole numbers, whose squares add up exactly in any order. */
  private static float[] whole(int length, Random random) {
    float[] values = new float[length];
    for (int i = 0; i < length; i++) {
      values[i] = random.nextInt(100);
    }
    return values;
  }

  @Property(seed = "3", tries = 30)
  void bothKernelsGiveThePairKernelsProducts(
      @ForAll @IntRange(min = 1, max = 11) int count,
      @ForAll @IntRange(min = 1, max = 40) int points) {
    var random = new Random(points);
    double[][] rows = new double[count][];
    Arrays.setAll(rows, i -> random.ints(points, -99, 99).asDoubleStream().toArray());
    double[] expected =
        Stream.of(rows).mapToDouble(row -> Kernels.plain().dot(row, rows[0])).toArray();
    assertThat(Kernels.plain().sketches().products(rows, rows[0])).isEqualTo(expected);
    assertThat(Kernels.fastest().sketches().products(rows, rows[0])).isEqualTo(expected);
  }

  @Property(seed = "3", tries = 20)
  void bothKernelsGiveTheSumsOfSquares(@ForAll @IntRange(min = 1, max = 20) int multiples) {
    var random = new Random(multiples);
    int length = multiples * SketchKernel.MULTIPLE;
    float[] a = whole(length, random);
    float[] b = whole(length, random);
    float expected = 0;
    for (int i = 0; i < length; i++) {
      expected += (a[i] - b[i]) * (a[i] - b[i]);
    }
    assertThat(Kernels.plain().sketches().squaredDistance(a, b)).isEqualTo(expected);
    assertThat(Kernels.fastest().sketches().squaredDistance(a, b)).isEqualTo(expected);
  }

  @Property(seed = "3", tries = 20)
  void bothKernelsGiveTheProductsWithHalfWords(@ForAll @IntRange(min = 1, max = 20) int multiples) {
    var random = new Random(multiples);
    int length = multiples * SketchKernel.MULTIPLE;
    int first = SketchKernel.COLUMNS;
    int[] a = random.ints(4L * first, -30_000, 30_000).toArray();
    int[][] columns =
        Stream.generate(() -> random.ints(length).toArray())
            .limit(2L * first)
            .toArray(int[][]::new);
    int[] start = random.ints(length).toArray();
    int[] expected = start.clone();
    for (int i = 0; i < length; i++) {
      for (int c = first; c < columns.length; c++) {
        expected[i] +=
            Math.floorDiv(columns[c][i], 65_536) * a[2 * c]
                + Math.floorMod(columns[c][i], 65_536) * a[2 * c + 1];
      }
    }
    for (SketchKernel kernel : List.of(Kernels.plain().sketches(), Kernels.fastest().sketches())) {
      int[] sums = start.clone();
      kernel.addProducts(a, columns, first, sums);
      assertThat(sums).isEqualTo(expected);
    }
  }
}
