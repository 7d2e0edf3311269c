package io.ident.internal.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;

class InvertedBandsTest {
  private static double[] unit(double[] values) {
    return MathArrays.scale(1 / MathArrays.safeNorm(values), values);
  }

  @Test
  void enoughGroupsForAnIndexGiveTheCorrelationOfAFullScan() {
    var random = new Random(2);
    List<double[]> shapes =
        Stream.generate(() -> unit(random.doubles(60, -1, 1).toArray())).limit(150).toList();
    var inverted = new InvertedBands(shapes);
    int found = 0;
    for (double[] shape : shapes) {
      // This much noise puts the correlations on both sides of the limit.
      double[] sample =
          unit(MathArrays.ebeSubtract(random.doubles(60, -0.17, 0.17).toArray(), shape));
      double least =
          shapes.stream()
              .mapToDouble(each -> MathArrays.linearCombination(each, sample))
              .min()
              .orElseThrow();
      assertThat(inverted.correlationOf(sample).orElse(0))
          .isCloseTo(least < -0.8 ? least : 0, within(1e-12));
      found += least < -0.8 ? 1 : 0;
    }
    assertThat(found).isBetween(30, 120);
  }
}
