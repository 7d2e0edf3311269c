package io.ident.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class BlockKernelTest {
  private static double[][] rows(int count, int points, Random random) {
    return Stream.generate(() -> random.doubles(points).toArray())
        .limit(count)
        .toArray(double[][]::new);
  }

  private static double product(double[] a, double[] b, double[] centre) {
    return IntStream.range(0, a.length)
        .mapToDouble(i -> (a[i] - centre[i]) * (b[i] - centre[i]))
        .sum();
  }

  @Property(seed = "7", tries = 25)
  void bothKernelsGiveTheProductsAboutTheCentre(
      @ForAll @IntRange(min = 1, max = 60) int left,
      @ForAll @IntRange(min = 1, max = 60) int right,
      @ForAll @IntRange(min = 1, max = 600) int points) {
    var random = new Random(points);
    double[][] a = rows(left, points, random);
    double[][] b = rows(right, points, random);
    double[] centre = random.doubles(points, -1, 0).toArray();
    for (BlockKernel kernel : List.of(Kernels.plain().blocks(), Kernels.fastest().blocks())) {
      double[][][] block = kernel.pack(a, centre);
      double[][] across = kernel.products(block, kernel.pack(b, centre));
      double[][] back = kernel.products(kernel.pack(b, centre), block);
      double[][] within = kernel.products(block, block);
      for (int i = 0; i < left; i++) {
        for (int j = 0; j < right; j++) {
          assertThat(across[i][j])
              .isEqualTo(back[j][i])
              .isCloseTo(product(a[i], b[j], centre), withinPercentage(1e-11));
        }
        for (int j = 0; j <= i; j++) {
          assertThat(within[i][j]).isCloseTo(product(a[i], a[j], centre), withinPercentage(1e-11));
        }
      }
    }
  }
}
