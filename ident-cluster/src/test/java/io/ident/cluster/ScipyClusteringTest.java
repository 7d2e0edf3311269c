package io.ident.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.ident.metric.Metrics;
import io.ident.pipeline.Pipeline;
import io.ident.preprocess.Steps;
import io.ident.spectrum.Axis;
import io.ident.spectrum.Region;
import io.ident.spectrum.Spectrum;
import io.ident.spectrum.XUnit;
import io.ident.testing.Expected;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class ScipyClusteringTest {
  private static final Expected SCIPY = new Expected("clustering.tsv");
  private static final Axis AXIS = Axis.even(0, 23, 24, XUnit.UNKNOWN);
  private static final ClusterPlan PLAN =
      ClusterAnalysis.of(Stream.of(SCIPY.all("spectrum ")).map(y -> Spectrum.of(AXIS, y)).toList());
  private static final ClusterAnalysis WARD = PLAN.run();
  private static final Region[] REGIONS = {Region.of(0, 15), Region.of(10, 23)};

  private static double[] lastRow(ClusterPlan plan) {
    DistanceMatrix matrix = plan.run().distances();
    return IntStream.range(0, 200).mapToDouble(i -> matrix.distance(199, i)).toArray();
  }

  /** Numbers classes in the order of their first members. */
  private static int[] renumbered(double[] classes) {
    List<Double> order = DoubleStream.of(classes).boxed().distinct().toList();
    return DoubleStream.of(classes).mapToInt(each -> order.indexOf(each) + 1).toArray();
  }

  @ParameterizedTest
  @EnumSource(Linkage.class)
  void mergesAndLevels(Linkage linkage) {
    SCIPY.check(
        "linkage " + linkage,
        WARD.withLinkage(linkage).dendrogram().merges().stream()
            .flatMapToDouble(
                each -> DoubleStream.of(each.first(), each.second(), each.level(), each.size()))
            .toArray());
  }

  @Test
  void leafOrderAndCuts() {
    SCIPY.check(
        "leaf order", IntStream.of(WARD.dendrogram().leafOrder()).asDoubleStream().toArray());
    assertThat(WARD.dendrogram().cut(8).trace()).isEqualTo(renumbered(SCIPY.get("ward in 8")));
    assertThat(WARD.distances().link(Linkage.CENTROID).cutAt(0.3).trace())
        .isEqualTo(renumbered(SCIPY.get("centroid at 0.3")));
  }

  static List<String> selections() {
    return SCIPY.namesAfter("counts ");
  }

  @ParameterizedTest
  @MethodSource("selections")
  void histograms(String pairs) {
    DistanceHistogram histogram = WARD.distances().histogram(PairSelection.parse(pairs));
    SCIPY.check("counts " + pairs, Arrays.stream(histogram.counts()).asDoubleStream().toArray());
    SCIPY.check("edges " + pairs, histogram.edges());
    SCIPY.check(
        "summary " + pairs,
        (double) histogram.count(),
        histogram.mean(),
        histogram.deviation().orElseThrow());
  }

  static List<String> metrics() {
    return SCIPY.namesAfter("last row ");
  }

  @ParameterizedTest
  @MethodSource("metrics")
  void metricsThatDependOnAllSpectra(String metric) {
    SCIPY.check("last row " + metric, lastRow(PLAN.withMetric(Metrics.parse(metric))));
  }

  @Test
  void overlappingRegionsAreJoinedEndToEnd() {
    Pipeline pipeline = Pipeline.of(Steps.join(REGIONS), Steps.vectorNormalize());
    SCIPY.check("joined", lastRow(PLAN.withPipeline(Pipeline.parse(pipeline.toString()))));
  }

  @Test
  void reproductionLevels() {
    ReproductionLevels levels = PLAN.reproductionLevels(PairSelection.pairs(), List.of(REGIONS));
    SCIPY.check("levels", levels.levels());
    DistanceMatrix inMeans =
        PLAN.withMetric(levels.withDeviations(0).metric(1, 2)).run().distances();
    assertThat(inMeans.histogram(PairSelection.pairs()).mean()).isCloseTo(1, within(1e-12));
  }

  @Test
  void scoresAndTheirEllipsoid() {
    ClusterScores scores = WARD.scores(3, 1, 4);
    SCIPY.check("scores", scores.values(0));
    var ellipsoid = scores.ellipsoid(WARD.dendrogram().cut(8).classes().get(0), 95).orElseThrow();
    SCIPY.check("centre", ellipsoid.centre().stream().mapToDouble(value -> value).toArray());
    double[] shape = new double[9];
    Arrays.setAll(
        shape,
        i ->
            ellipsoid.semiAxes().stream()
                .mapToDouble(axis -> axis.get(i / 3) * axis.get(i % 3))
                .sum());
    SCIPY.check("shape", shape);
    assertThat(scores.ellipsoid(WARD.dendrogram().cut(199).classes().get(0), 95)).isEmpty();
  }
}
