package io.ident.benchmarks.speed;

import io.ident.identity.IdentityMethod;
import io.ident.identity.IdentityResult;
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

/** One raw sample after another on one thread: preprocessing, the ten best hits and the verdict. */
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@State(Scope.Thread)
public class SearchBenchmark {
  @Param({"1000", "100000"})
  public int references;

  @Param("NIR")
  public String kind = "";

  private IdentityMethod method;
  private List<Spectrum> samples;
  private int next;

  @Setup
  public void calibrate() {
    var workload = new Workload(kind);
    method = workload.method(references);
    samples = workload.read(workload.samples(references, Workload.SAMPLES));
    identify(); // Builds the index, whose time is measured apart.
  }

  private Spectrum nextSample() {
    next = (next + 1) % samples.size();
    return samples.get(next);
  }

  @Benchmark
  public IdentityResult identify() {
    return method.identify(nextSample());
  }

  @Benchmark
  public double[] fullScan() {
    return method.levels().get(0).distances(nextSample());
  }
}
