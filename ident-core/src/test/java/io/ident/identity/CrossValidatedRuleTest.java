package io.ident.identity;

import static io.ident.testing.Plane.group;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ident.metric.Metrics;
import io.ident.spectrum.Spectrum;
import io.ident.testing.Plane;
import java.util.List;
import org.junit.jupiter.api.Test;

class CrossValidatedRuleTest {
  /**
   * Each original is 2 from the other of its group, and hypot(apart, 1) from the other group's
   * mean.
   */
  private static IdentityPlan pairs(double apart) {
    return Plane.plan(group("A", 0, -1, 1), group("B", apart, -1, 1))
        .withThreshold(ThresholdRule.crossValidated(5));
  }

  private static double threshold(IdentityPlan plan) {
    return plan.calibrate().statistics("A").threshold().orElseThrow();
  }

  @Test
  void theThresholdIsTheLeastOfItsThreeLimits() {
    assertThat(threshold(pairs(1))).isCloseTo(Math.hypot(1, 1), within(1e-12));
    assertThat(threshold(pairs(4))).isCloseTo(Math.sqrt(2 * Math.hypot(4, 1)), within(1e-12));
    assertThat(threshold(pairs(100))).isEqualTo(4);
  }

  @Test
  void classmatesAreNoChallengeToEachOther() {
    assertThat(threshold(pairs(2).withClass("pair", "A", "B"))).isEqualTo(4);
  }

  @Test
  void replicatesOfABatchAreLeftOutTogether() {
    List<Spectrum> originals =
        group("A", 0, 0, 0.1, 5, 5.1).stream()
            .map(each -> each.withBatch(each.y(3) < 1 ? "one" : "two"))
            .toList();
    assertThat(threshold(Plane.plan(originals).withThreshold(ThresholdRule.crossValidated(5))))
        .isCloseTo(2 * 5.05, within(1e-12));
  }

  @Test
  void oneBadOriginalDoesNotWidenIt() {
    List<Spectrum> good = group("A", 0, -1.2, -1.1, -1, 1, 1.1, 1.2);
    List<Spectrum> spoilt = group("B", 500, -1.2, -1.1, -1, -0.9, -0.8, 0.8, 0.9, 1, 1.1, 12);
    IdentityMethod method = Plane.plan(good, spoilt).calibrate();
    assertThat(method.statistics("B").threshold().orElseThrow()).isGreaterThan(11);
    assertThat(
            method
                .withThreshold(ThresholdRule.crossValidated(5))
                .statistics("B")
                .threshold()
                .orElseThrow())
        .isLessThan(6);
  }

  @Test
  void aFittedMetricGetsItsOwnRuleByDefaultAndAWarningWithMaxHit() {
    IdentityMethod method =
        Plane.plan(group("A", 0, -1, 1, 2), group("B", 9, -1, 1, 3))
            .withMetric(Metrics.parse("whitened"))
            .calibrate();
    assertThat(method.statistics("A").rule()).isEqualTo(ThresholdRule.crossValidated(5));
    assertThat(method.warnings()).isEmpty();
    assertThat(method.withThreshold(ThresholdRule.maxHit()).warnings())
        .singleElement()
        .asString()
        .contains("unsafe", "use cross-validated");
    assertThat(method.plan().withMetric(Metrics.simca()).toString())
        .contains("threshold: probability(level=99)");
  }
}
