package io.ident.internal.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.util.MathArrays;

class CoarseSketchesTest {
  /**
   * Sketches of very different lengths, among them 0 and some with all their length in one value.
   */
  private static double[] sketch(int size, Random random) {
    double[] values = new double[size];
    double scale = Math.pow(10, random.nextInt(-6, 7));
    switch (random.nextInt(5)) {
      case 0 -> {}
      case 1 -> values[random.nextInt(size)] = (float) (random.nextBoolean() ? scale : -scale);
      default -> Arrays.setAll(values, i -> (float) (scale * random.nextGaussian()));
    }
    return values;
  }

  private static float[] single(double[] values) {
    float[] single = new float[values.length];
    for (int i = 0; i < values.length; i++) {
      single[i] = (float) values[i];
    }
    return single;
  }

  @Property(seed = "11", tries = 40)
  void distancesAreOffByNoMoreThanTheStatedRounding(
      @ForAll @IntRange(min = 1, max = 9000) int count,
      @ForAll @IntRange(min = 1, max = 64) int size) {
    var random = new Random(count);
    List<double[]> rows = Stream.generate(() -> sketch(size, random)).limit(count).toList();
    var table = new CoarseSketches(count, size);
    for (int i = 0; i < count; i++) {
      table.set(i, single(rows.get(i)));
    }
    double[] sample = rows.get(count / 2);
    float[] squares = table.squaredDistances(single(sample));
    for (int i = 0; i < count; i++) {
      double lengths = MathArrays.safeNorm(sample) + MathArrays.safeNorm(rows.get(i));
      assertThat(Math.sqrt(Math.max(0, squares[i])))
          .isCloseTo(
              MathArrays.distance(sample, rows.get(i)), within(CoarseSketches.ROUNDING * lengths));
    }
  }
}
