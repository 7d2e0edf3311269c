package io.ident.benchmarks.speed;

import io.ident.Execution;
import io.ident.cluster.ClusterAnalysis;
import io.ident.cluster.Dendrogram;
import io.ident.identity.IdentityJudgement;
import io.ident.identity.IdentityMethod;
import io.ident.pipeline.FittedPipeline;
import io.ident.pipeline.Pipeline;
import io.ident.preprocess.Steps;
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

/** Many raw spectra on all cores, with all results kept. */
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@State(Scope.Benchmark)
public class BatchBenchmark {
  static final int REFERENCES = 1000;

  @Param("10000")
  public int count;

  @Param("NIR")
  public String kind = "";

  private IdentityMethod method;
  private IdentityMethod firstHitOnly;
  private List<Spectrum> samples;

  @Setup
  public void calibrate() {
    var workload = new Workload(kind);
    method = workload.method(REFERENCES);
    firstHitOnly = method.withHits(1);
    samples = workload.read(workload.samples(REFERENCES, count));
  }

  @Benchmark
  public List<IdentityJudgement> identifyAll() {
    return method.identifyAll(samples);
  }

  @Benchmark
  public List<IdentityJudgement> firstHits() {
    return firstHitOnly.identifyAll(samples);
  }

  @Benchmark
  public List<Spectrum> derivative() {
    FittedPipeline derivative = Pipeline.of(Steps.derivative(1, 9)).fit(samples);
    return Execution.allCores().map("spectra", count, i -> derivative.apply(samples.get(i)));
  }

  @Benchmark
  public Dendrogram ward() {
    return ClusterAnalysis.of(samples).run().dendrogram();
  }
}
