package io.ident.explanation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ident.identity.IdentityMethod;
import io.ident.identity.Level;
import io.ident.metric.Metrics;
import io.ident.spectrum.Axis;
import io.ident.spectrum.Region;
import io.ident.spectrum.Spectrum;
import io.ident.spectrum.XUnit;
import io.ident.testing.Plane;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExplanationTest {
  private static final Axis AXIS = Axis.even(0, 999, 1000, XUnit.WAVENUMBER);

  /**
   * A fixed pattern, with plateaus of 20 points given as start, height, start, height and so on.
   */
  private static Spectrum with(double... plateaus) {
    double[] y = Arrays.stream(AXIS.x()).map(x -> 10 * Math.sin(x / 30)).toArray();
    for (int p = 0; p < plateaus.length; p += 2) {
      for (int i = 0; i < 20; i++) {
        y[(int) plateaus[p] + i] += plateaus[p + 1];
      }
    }
    return Spectrum.of(AXIS, y).withGroup("A");
  }

  @Test
  void sharesOfAEuclideanHitAreThoseOfTheSumOfSquares() {
    IdentityMethod method = Plane.plan(List.of(with())).calibrate();
    Explanation explanation = Explanation.ofHit(method, "main", with(100, 1, 700, -2), "A");
    assertThat(explanation.regions())
        .map(Explanation.Contribution::region)
        .containsExactly(Region.of(700, 719), Region.of(100, 119));
    assertThat(explanation.regions().get(0).share()).isCloseTo(0.8, within(1e-12));
    assertThat(explanation.residual().y(705)).isCloseTo(-2, within(1e-12));
    assertThat(explanation.toString()).containsPattern("700 +719 +80.0");
    assertThat(Explanation.ofHit(method, "main", with(), "A").regions()).isEmpty();
  }

  @Test
  void whatTheMetricIgnoresIsNotBlamed() {
    IdentityMethod method = Plane.plan(List.of(with())).withMetric(Metrics.pearson()).calibrate();
    Spectrum brighter =
        Spectrum.of(AXIS, Arrays.stream(with(400, 3).y()).map(y -> 5 * y + 100).toArray());
    Explanation.Contribution first =
        Explanation.ofHit(method, "main", brighter, "A").regions().get(0);
    assertThat(first.region()).isEqualTo(Region.of(400, 419));
    assertThat(first.share()).isGreaterThan(0.9);
  }

  @Test
  void aSteadySmallDifferenceSeparatesBetterThanALargeUnsteadyOne() {
    Level level =
        Plane.plan(
                List.of(
                    with(100, -9),
                    with(100, 9),
                    with(100, -4, 600, 1).withGroup("B"),
                    with(100, 14, 600, 1).withGroup("B")))
            .calibrate()
            .level("main");
    Explanation explanation = Explanation.between(level, "B", "A");
    assertThat(explanation.residual().y(110)).isCloseTo(5, within(1e-12));
    assertThat(explanation.regions().get(0).region()).isEqualTo(Region.of(600, 619));
  }
}
