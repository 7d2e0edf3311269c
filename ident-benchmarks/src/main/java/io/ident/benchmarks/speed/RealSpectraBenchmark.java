package io.ident.benchmarks.speed;

import io.ident.format.Spectra;
import io.ident.identity.IdentityMethod;
import io.ident.identity.IdentityResult;
import io.ident.spectrum.Spectrum;
import java.nio.file.Path;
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

/** One measured Raman spectrum after another against 1,741 minerals, on one thread. */
@BenchmarkMode(Mode.AverageTime)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
@State(Scope.Thread)
public class RealSpectraBenchmark {

  @Param("")
  public String methodFile = "";

  @Param("")
  public String samplesFile = "";

  private IdentityMethod method;
  private List<Spectrum> samples;
  private int next;

  @Setup
  public void load() {
    method = IdentityMethod.load(Path.of(methodFile));
    samples = Spectra.read(Path.of(samplesFile));
  }

  @Benchmark
  public IdentityResult identify() {
    next = (next + 1) % samples.size();
    return method.identify(samples.get(next));
  }
}
