package io.ident.benchmarks.speed;

import io.ident.metric.Metrics;
import io.ident.metric.PairwiseMetric;
import io.ident.simulation.Simulator;
import io.ident.simulation.Technique;
import io.ident.spectrum.Spectrum;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.ml.distance.CanberraDistance;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.apache.commons.math3.ml.distance.ManhattanDistance;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The distance of two spectra, beside Commons Math. */
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 2, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@State(Scope.Thread)
public class PairBenchmark {
  @Param({"euclidean", "pearson", "canberra", "manhattan"})
  public String metric = "";

  private final Simulator simulator = Simulator.of(Technique.NIR, 1).withPoints(Workload.POINTS);
  private final Spectrum a = simulator.material("a").measure(1, 1);
  private final Spectrum b = simulator.material("b").measure(1, 1);
  private final double[] valuesOfA = a.y();
  private final double[] valuesOfB = b.y();
  private final double[] quotients = new double[Workload.POINTS];
  private PairwiseMetric ours;
  private ToDoubleBiFunction<double[], double[]> theirs;

  @Setup
  public void choose() {
    ours = (PairwiseMetric) Metrics.parse(metric);
    theirs =
        switch (metric) {
          case "euclidean" -> new EuclideanDistance()::compute;
          case "pearson" -> new PearsonsCorrelation()::correlation;
          case "canberra" -> new CanberraDistance()::compute;
          case "manhattan" -> new ManhattanDistance()::compute;
          default -> throw new IllegalArgumentException("Commons Math has no " + metric);
        };
  }

  @Benchmark
  public double ident() {
    return ours.distance(a, b);
  }

  @Benchmark
  public double commonsMath() {
    return theirs.applyAsDouble(valuesOfA, valuesOfB);
  }

  /** What any Canberra distance must do. The JIT vectorises the loop. */
  @Benchmark
  public double[] divisions() {
    for (int i = 0; i < quotients.length; i++) {
      quotients[i] = valuesOfA[i] / valuesOfB[i];
    }
    return quotients;
  }
}
