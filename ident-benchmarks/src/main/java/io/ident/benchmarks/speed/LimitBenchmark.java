package io.ident.benchmarks.speed;

import io.ident.Execution;
import io.ident.identity.IdentityMethod;
import io.ident.identity.Level;
import io.ident.internal.kernel.Kernels;
import io.ident.internal.math.SharedValues;
import io.ident.spectrum.Spectrum;
import java.util.List;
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

/** The part of some jobs that no faster search or filter could save. */
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@State(Scope.Benchmark)
public class LimitBenchmark {
  @Param("10000")
  public int count;

  @Param("10")
  public int hits;

  @Param("NIR")
  public String kind = "";

  private IdentityMethod method;
  private Level level;
  private List<Spectrum> samples;
  private List<double[][]> nearest;
  private int next;

  @Setup
  public void findHits() {
    var workload = new Workload(kind);
    method = workload.method(BatchBenchmark.REFERENCES).withHits(hits);
    level = method.levels().get(0);
    samples = workload.read(workload.samples(BatchBenchmark.REFERENCES, count));
    nearest =
        Execution.allCores()
            .map(
                "hits",
                count,
                i ->
                    method.identify(samples.get(i)).hits().stream()
                        .map(
                            hit ->
                                SharedValues.of(level.references().get(level.indexOf(hit.group()))))
                        .toArray(double[][]::new));
  }

  /** Preprocesses a sample, checks it on its own, and computes the distances that are reported. */
  private double withHitsKnown(int index) {
    Spectrum sample = samples.get(index);
    double[] processed = SharedValues.of(level.pipeline().apply(sample));
    double[] squares = Kernels.fastest().squaredDistances(processed, nearest.get(index));
    return squares[0] + method.inspect(sample).size();
  }

  @Benchmark
  public double oneWithHitsKnown() {
    next = (next + 1) % count;
    return withHitsKnown(next);
  }

  @Benchmark
  public List<Double> allWithHitsKnown() {
    return Execution.allCores().map("samples", count, this::withHitsKnown);
  }

  @Benchmark
  public List<double[]> copyAll() {
    return Execution.allCores().map("spectra", count, i -> samples.get(i).y());
  }
}
