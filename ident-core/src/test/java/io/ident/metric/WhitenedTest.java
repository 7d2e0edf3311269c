package io.ident.metric;

import static io.ident.testing.Plane.at;
import static io.ident.testing.Plane.group;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ident.identity.IdentityMethod;
import io.ident.identity.IdentityPlan;
import io.ident.library.Group;
import io.ident.library.Library;
import io.ident.spectrum.Axis;
import io.ident.spectrum.Spectrum;
import io.ident.spectrum.XUnit;
import io.ident.testing.Plane;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WhitenedTest {
  private static RealVector vector(Spectrum spectrum) {
    return MatrixUtils.createRealVector(spectrum.y());
  }

  private static RealVector mean(Group group) {
    return group.originals().stream()
        .map(WhitenedTest::vector)
        .reduce(RealVector::add)
        .orElseThrow()
        .mapDivide(group.originals().size());
  }

  /** With more points than spectra and with fewer, which are decomposed in different ways. */
  @ParameterizedTest
  @ValueSource(ints = {8, 40})
  void distancesAreThoseOfTheInverseOfTheRidgedScatterMatrix(int points) {
    var random = new Random(points);
    Supplier<Spectrum> noise =
        () ->
            Spectrum.of(
                Axis.even(1, points, points, XUnit.POINTS), random.doubles(points).toArray());
    Library library =
        Library.of(
            IntStream.range(0, 15).mapToObj(i -> noise.get().withGroup("G" + i % 3)).toList());
    RealMatrix scatter = MatrixUtils.createRealMatrix(points, points);
    RealMatrix shifts = scatter;
    for (Group group : library.groups()) {
      RealVector slope =
          mean(group).getSubVector(2, points - 2).subtract(mean(group).getSubVector(0, points - 2));
      slope = MatrixUtils.createRealVector(new double[1]).append(slope).append(0);
      shifts = shifts.add(slope.outerProduct(slope));
      for (Spectrum original : group.originals()) {
        RealVector residual = vector(original).subtract(mean(group));
        scatter = scatter.add(residual.outerProduct(residual));
      }
    }
    scatter = scatter.add(shifts.scalarMultiply(0.1 * scatter.getTrace() / shifts.getTrace()));
    RealMatrix inverse =
        new LUDecomposition(
                scatter.add(
                    MatrixUtils.createRealIdentityMatrix(points)
                        .scalarMultiply(0.01 * scatter.getTrace())))
            .getSolver()
            .getInverse();
    Spectrum sample = noise.get();
    RealVector u = vector(sample);
    ToDoubleFunction<RealVector> distance =
        v ->
            Math.sqrt(
                2
                    - 2
                        * u.dotProduct(inverse.operate(v))
                        / Math.sqrt(
                            u.dotProduct(inverse.operate(u)) * v.dotProduct(inverse.operate(v))));
    double[] expected =
        library.groups().stream()
            .mapToDouble(
                group ->
                    group.originals().stream()
                        .map(each -> vector(each).add(mean(group)))
                        .mapToDouble(distance)
                        .min()
                        .orElseThrow())
            .toArray();

    assertThat(
            IdentityMethod.of(library)
                .withMetric(Metrics.whitened(0.01, 0))
                .calibrate()
                .level("main")
                .distances(sample))
        .containsExactly(expected, within(1e-10));
  }

  @Test
  void theMarginIsTakenToTheNearestGroupOutsideTheFamily() {
    IdentityPlan plan = Plane.plan(group("A", 1, 1), group("B", 1.2, 1), group("C", 3, 1));
    Spectrum sample = at(1.05, 1);
    double[] d =
        plan.withMetric(Metrics.whitened(1, 0)).calibrate().level("main").distances(sample);
    IdentityPlan weighed = plan.withMetric(Metrics.whitened(1, 1));
    assertThat(weighed.calibrate().level("main").distances(sample))
        .containsExactly(
            new double[] {d[0] * d[0] / d[1], d[1] * d[1] / d[0], d[2] * d[2] / d[0]},
            within(1e-12));
    assertThat(weighed.withClass("pair", "A", "B").calibrate().level("main").distances(sample))
        .containsExactly(
            new double[] {d[0] * d[0] / d[2], d[1] * d[1] / d[2], d[2] * d[2] / d[0]},
            within(1e-12));
  }
}
