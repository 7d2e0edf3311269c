package io.ident.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ident.internal.math.RobustStatistics;
import io.ident.testing.Command;
import io.ident.testing.RealData;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.ml.distance.CanberraDistance;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KernelsTest {
  private static final int[] LENGTHS =
      IntStream.concat(IntStream.rangeClosed(0, 130), IntStream.of(228, 1023, 2048, 2049, 4149))
          .toArray();

  /** Values over twelve orders of magnitude, so that any other order of adding shows, and zeros. */
  private static double[] values(Random random, int length) {
    double[] values = new double[length];
    Arrays.setAll(
        values, i -> i % 7 == 3 ? 0 : random.nextGaussian() * Math.pow(10, random.nextInt(12) - 6));
    return values;
  }

  private static double[] results(Kernels kernels, int length) {
    var random = new Random(length);
    double[] a = values(random, length);
    double[] b = values(random, length);
    double[] filtered = new double[length];
    kernels.filter(a, values(random, 9), filtered, 4, length - 4);
    return MathArrays.concatenate(
        new double[] {
          kernels.sum(a),
          kernels.dot(a, b),
          kernels.squaredDistance(a, b),
          kernels.squaresAbout(a, 0.3),
          kernels.squaredDistance(a, new Scaling(0.3, 7), b, new Scaling(-2, 0.9)),
          kernels.manhattan(a, b),
          kernels.canberra(a, b)
        },
        kernels.squaredDistances(a, new double[][] {b, a, filtered, b, values(random, length), b}),
        filtered,
        length == 0 ? a : comparisons(kernels.order(), a, length / 9));
  }

  private static double[] comparisons(OrderKernel kernel, double[] a, int from) {
    OrderKernel.Extremes extremes = kernel.extremes(a, from, a.length);
    double[] medians = new double[a.length];
    kernel.mediansOfFive(a, from + 2, a.length - 2, medians, 1);
    return MathArrays.concatenate(
        new double[] {
          extremes.lowest(),
          extremes.highest(),
          extremes.largestStep(),
          kernel.count(a, from, a.length, 0)
        },
        medians);
  }

  @Test
  void mediansAndRobustDeviationsAreThoseOfCommonsMath() {
    for (int length : LENGTHS) {
      double[] a = values(new Random(length), length + 5);
      double[] medians = new double[a.length];
      Kernels.fastest().order().mediansOfFive(a, 2, a.length - 2, medians, 2);
      for (int i = 2; i < a.length - 2; i++) {
        assertThat(medians[i]).isEqualTo(new Median().evaluate(a, i - 2, 5));
      }
      for (double[] each : List.of(a, Arrays.stream(a).map(Math::signum).toArray())) {
        double expected =
            new Median().evaluate(Arrays.stream(each).map(Math::abs).toArray()) / 0.6745;
        assertThat(RobustStatistics.deviation(each)).isCloseTo(expected, within(1e-14 * expected));
      }
    }
  }

  /** With one point that is not 0, a quotient that is off in its last bit shows in the square. */
  @Test
  void scaledDistancesRoundEachQuotientAsADivisionDoes() {
    var random = new Random(5);
    for (int trial = 0; trial < 20_000; trial++) {
      // Divisors just under a power of two have the least exact reciprocals.
      double digits =
          trial % 2 == 0 ? 2 - random.nextInt(1, 9) * Math.ulp(1.0) : random.nextDouble(1, 2);
      double divisor = Math.scalb(digits, random.nextInt(-200, 200));
      double[] a = new double[Kernels.STRIPES];
      double value = Math.scalb(random.nextDouble(-2, 2), Math.getExponent(divisor));
      a[trial % a.length] = value;
      double square =
          Kernels.fastest()
              .squaredDistance(a, new Scaling(0, divisor), new double[a.length], new Scaling(0, 1));
      assertThat(square).isEqualTo((value / divisor) * (value / divisor));
    }
  }

  /** Compares the two paths, in this JVM or in one started for it, and returns the vector one. */
  private static Kernels comparePaths() {
    for (int length : LENGTHS) {
      if (!Arrays.equals(results(Kernels.fastest(), length), results(Kernels.plain(), length))) {
        throw new AssertionError(Kernels.fastest() + " differs at length " + length);
      }
    }
    return Kernels.fastest();
  }

  public static void main(String[] arguments) {
    System.out.print(comparePaths());
  }

  private static void requireVectorApi() {
    RealData.require(
        ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent(),
        "this JVM runs without --add-modules jdk.incubator.vector");
  }

  @Test
  void vectorAndPlainPathsGiveTheSameBitsAtEveryLength() {
    requireVectorApi();
    // Often enough for the optimising compiler to take over from the API's Java fallback.
    for (int round = 0; round < 150; round++) {
      assertThat(comparePaths().toString()).startsWith("Vector API");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 32})
  @Tag("slow")
  void narrowerRegistersGiveTheSameBits(int bytes) {
    requireVectorApi();
    Command run =
        Command.java(
            KernelsTest.class,
            List.of("--add-modules", "jdk.incubator.vector", "-XX:MaxVectorSize=" + bytes));
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out())
        .matches(bytes == 16 ? "Vector API, 128 bits" : "Vector API, (128|256) bits");
  }

  @Test
  void withoutTheFlagThePlainPathIsTaken() {
    assertThat(Command.java(KernelsTest.class, List.of()).out()).isEqualTo("plain");
  }

  @Test
  void sumsAgreeWithCommonsMath() {
    Kernels kernels = Kernels.plain();
    for (int length : Arrays.copyOfRange(LENGTHS, 1, LENGTHS.length)) {
      var random = new Random(length);
      double[] a = random.doubles(length, -1, 1).toArray();
      double[] b = random.doubles(length, -1, 1).toArray();
      a[length / 2] = 0;
      b[length / 2] = 0;
      var tolerance = within(1e-14 * length);
      assertThat(kernels.sum(a)).isCloseTo(StatUtils.sum(a), tolerance);
      assertThat(kernels.dot(a, b)).isCloseTo(MathArrays.linearCombination(a, b), tolerance);
      assertThat(Math.sqrt(kernels.squaredDistance(a, b)))
          .isCloseTo(MathArrays.distance(a, b), tolerance);
      assertThat(kernels.squaresAbout(a, StatUtils.mean(a)))
          .isCloseTo(length * StatUtils.populationVariance(a), tolerance);
      assertThat(kernels.manhattan(a, b)).isCloseTo(MathArrays.distance1(a, b), tolerance);
      assertThat(kernels.canberra(a, b)).isCloseTo(new CanberraDistance().compute(a, b), tolerance);
    }
  }

  @Test
  void theOrderOfAddingIsTheDocumentedOne() {
    double[] a = new double[33];
    a[0] = 1e16;
    a[1] = 1;
    a[16] = -1e16;
    a[32] = 2;
    // From left to right the 1 would be lost; in stripes the large terms cancel first.
    assertThat(Kernels.fastest().sum(a)).isEqualTo(3);
  }
}
