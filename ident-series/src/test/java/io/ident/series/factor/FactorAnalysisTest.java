package io.ident.series.factor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.ident.Execution;
import io.ident.series.Fixtures;
import io.ident.series.Series;
import io.ident.spectrum.Region;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactorAnalysisTest {
  private final Series small = Fixtures.simulated(9, 12, 0);

  @Test
  void factorsAgreeWithNumpy() {
    SeriesFactors factors = FactorAnalysis.of(small).withFactors(3).run();
    Fixtures.NUMPY.check("singular values", factors.singularValues());
    Fixtures.NUMPY.check("factor 2", factors.spectra().get(1).y());
    Fixtures.NUMPY.check("scores 2", factors.scores().get("factor 2").values());
  }

  @Test
  void evolvingFactorsAgreeWithNumpy() {
    EvolvingFactors factors = EvolvingFactors.of(small, 2);
    Fixtures.NUMPY.check("forward 2", factors.forward().get("forward 2").values());
    Fixtures.NUMPY.check("backward 2", factors.backward().get("backward 2").values());
  }

  @Test
  void subsetAndRangeGiveTheFactorsAndAllTheLivingGetScores() {
    Series wider =
        Fixtures.series(
            12,
            14,
            (i, j) ->
                i == 9 || j == 13
                    ? Double.NaN
                    : i < 9 && j < 12 ? small.spectra().get(i).y(j) : i * j);
    SeriesFactors factors =
        FactorAnalysis.of(wider)
            .withFactors(3)
            .withRegions(Region.of(0, 11))
            .withSubset(IntStream.range(0, 10).toArray())
            .run();
    Fixtures.NUMPY.check("singular values", factors.singularValues());
    assertThat(factors.scores().get("factor 1").missing()).isEqualTo(factors.dead()).isOne();
  }

  /** Sums of products of orthonormal cosines, whose singular values are their weights. */
  @ParameterizedTest
  @CsvSource({"600, 200, 1", "200, 600, 1e-12", "600, 200, 1e12"})
  void leadingFactorsOfALargeMapHaveTheirKnownValues(int spectra, int points, double unit) {
    double[] weights =
        Arrays.stream(new double[] {1000, 30, 30, 30, 2, 0.5, 0.01})
            .map(weight -> weight * unit)
            .toArray();
    Series large =
        Fixtures.series(
            spectra,
            points,
            (i, j) ->
                IntStream.range(0, weights.length)
                    .mapToDouble(k -> weights[k] * cosine(k, i, spectra) * cosine(k, j, points))
                    .sum());
    SeriesFactors factors = FactorAnalysis.of(large).run();
    assertThat(factors.singularValues()).containsExactly(weights, within(1e-9 * unit));
    assertThat(FactorAnalysis.of(large).run(Execution.callingThread()).scores())
        .isEqualTo(factors.scores());
  }

  private static double cosine(int k, int i, int count) {
    return Math.sqrt(2.0 / count) * Math.cos(Math.PI * (k + 1) * (i + 0.5) / count);
  }

  @Test
  void emulsionAgreesWithNumpyAndResolvesIntoFour() {
    Series emulsion = Fixtures.real("emulsion-map");
    assertThat(emulsion.positions()).hasToString("60 x 60 pixels");
    double[] expected = Fixtures.NUMPY.get("emulsion singular values");
    SeriesFactors factors = FactorAnalysis.of(emulsion).run();
    for (int k = 0; k < expected.length; k++) {
      assertThat(factors.singularValues()[k]).isCloseTo(expected[k], withinPercentage(1e-7));
    }
    ResolvedCurves curves = CurveResolution.of(emulsion).withComponents(4).run();
    double best = 100 * Math.sqrt(1 - Arrays.stream(factors.shares()).limit(4).sum());
    assertThat(curves.converged()).isTrue();
    assertThat(curves.lackOfFit()).isBetween(best, 1.05 * best);
  }
}
