package io.ident.benchmarks;

import io.ident.kernel.Kernels;
import io.ident.simulation.Simulator;
import io.ident.simulation.Technique;
import java.util.concurrent.TimeUnit;
import org.apache.commons.math3.ml.distance.CanberraDistance;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The distance of two simulated spectra of 2,048 points: both kernels beside Commons Math. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@State(Scope.Thread)
public class PairBenchmark {
  private final Simulator simulator = Simulator.of(Technique.NIR, 1).withPoints(2048);
  private final double[] a = simulator.material("a").measure(1, 1).y();
  private final double[] b = simulator.material("b").measure(1, 1).y();
  private final EuclideanDistance euclidean = new EuclideanDistance();
  private final CanberraDistance canberra = new CanberraDistance();

  @Benchmark
  public double euclideanVector() {
    return Math.sqrt(Kernels.fastest().squaredDistance(a, b));
  }

  @Benchmark
  public double euclideanPlain() {
    return Math.sqrt(Kernels.plain().squaredDistance(a, b));
  }

  @Benchmark
  public double euclideanCommonsMath() {
    return euclidean.compute(a, b);
  }

  @Benchmark
  public double canberraVector() {
    return Kernels.fastest().canberra(a, b);
  }

  @Benchmark
  public double canberraPlain() {
    return Kernels.plain().canberra(a, b);
  }

  @Benchmark
  public double canberraCommonsMath() {
    return canberra.compute(a, b);
  }
}
