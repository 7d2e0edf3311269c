package io.ident.benchmarks;

import io.ident.identity.IdentityMethod;
import io.ident.identity.InternalValidation;
import io.ident.identity.Level;
import io.ident.pipeline.Pipeline;
import io.ident.preprocess.Steps;
import io.ident.simulation.Simulator;
import io.ident.simulation.Technique;
import io.ident.spectrum.Spectrum;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.math3.util.MathArrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Internal validation of 1,000 simulated groups of 10 originals of 2,048 points in a heap of 1 GB.
 * The peer computes just the same ten million distances with Commons Math, also on all cores.
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.SECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 2)
@Fork(
    value = 1,
    jvmArgsAppend = {"--add-modules=jdk.incubator.vector", "-Xmx1g"})
@State(Scope.Benchmark)
public class ValidationBenchmark {
  private final IdentityMethod method =
      IdentityMethod.of(Simulator.of(Technique.NIR, 1).withPoints(2048).library(1000, 5, 2))
          .withPipeline(Pipeline.of(Steps.vectorNormalize()))
          .calibrate();

  @Benchmark
  public InternalValidation ident() {
    return method.validate();
  }

  @Benchmark
  public double commonsMath() {
    Level level = method.levels().get(0);
    List<double[]> references = level.references().stream().map(Spectrum::y).toList();
    return method.library().originals().parallelStream()
        .map(original -> level.pipeline().apply(original).y())
        .mapToDouble(
            values ->
                references.stream()
                    .mapToDouble(each -> MathArrays.distance(values, each))
                    .min()
                    .orElseThrow())
        .sum();
  }
}
