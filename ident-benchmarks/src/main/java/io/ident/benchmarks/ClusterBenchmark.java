package io.ident.benchmarks;

import io.ident.Execution;
import io.ident.cluster.ClusterAnalysis;
import io.ident.cluster.Dendrogram;
import io.ident.cluster.Linkage;
import io.ident.simulation.Simulator;
import io.ident.simulation.Technique;
import io.ident.spectrum.Spectrum;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.commons.math3.ml.distance.EuclideanDistance;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Distances and linkage of simulated spectra in a 3 GB heap, beside Commons Math, which has only
 * the distances. Each material is measured twice, so that linking holds as many clusters at once as
 * it ever can.
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3)
@Measurement(iterations = 3)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xmx3g", "--add-modules=jdk.incubator.vector"})
@State(Scope.Benchmark)
public class ClusterBenchmark {
  @Param({"4000x2048", "20000x512"})
  public String size = "";

  @Param("ward")
  public String linkage = "";

  private List<Spectrum> spectra;

  @Setup
  public void simulate() {
    int count = Integer.parseInt(size.substring(0, size.indexOf('x')));
    int points = Integer.parseInt(size.substring(size.indexOf('x') + 1));
    spectra =
        Simulator.of(Technique.NIR, 1).withPoints(points).library(count / 2, 1, 2).originals();
  }

  @Benchmark
  public Dendrogram ident() {
    return ClusterAnalysis.of(spectra).withLinkage(Linkage.parse(linkage)).run().dendrogram();
  }

  @Benchmark
  @Fork(value = 1, jvmArgsAppend = "-Xmx3g")
  public Dendrogram identWithoutVectorApi() {
    return ident();
  }

  @Benchmark
  public List<double[]> commonsMathDistances() {
    List<double[]> rows = spectra.stream().map(Spectrum::y).toList();
    var euclidean = new EuclideanDistance();
    return Execution.allCores()
        .map(
            "rows",
            rows.size(),
            i ->
                rows.stream()
                    .limit(i)
                    .mapToDouble(row -> euclidean.compute(rows.get(i), row))
                    .toArray());
  }
}
