package io.ident.benchmarks;

import io.ident.Execution;
import io.ident.format.ReadOptions;
import io.ident.format.Spectra;
import io.ident.identity.IdentityMethod;
import io.ident.library.Library;
import io.ident.pipeline.Pipeline;
import io.ident.series.Series;
import io.ident.series.Trace;
import io.ident.series.trace.Tracers;
import io.ident.simulation.Simulator;
import io.ident.simulation.Technique;
import io.ident.spectrum.Spectrum;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Identifies each pixel of a simulated ENVI cube of 2 GiB in a heap of at most 512 MiB, beside only
 * reading it. The cube is a temporary file. It repeats 2,000 spectra of 20 materials from batches
 * that the library has not seen.
 */
public final class SeriesCubeBenchmark {
  private static final int COLUMNS = 1024;
  private static final int ROWS = 512;
  private static final int POINTS = 1024;
  private static final int MATERIALS = 20;
  private static final int BATCHES = 10;
  private static final int DISTINCT = 2000;
  private static final long HEAP = 512L << 20;

  private SeriesCubeBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    if (Runtime.getRuntime().maxMemory() > HEAP) {
      throw new IllegalStateException("run this with -Xmx512m");
    }
    Simulator simulator = Simulator.of(Technique.NIR, 1).withPoints(POINTS);
    Library library = simulator.library(MATERIALS, BATCHES, 3);
    IdentityMethod method =
        IdentityMethod.of(library)
            .withPipeline(Pipeline.parse("derivative(order=1, points=9) | vector-normalize"))
            .calibrate();
    List<String> groups = List.copyOf(library.groupNames());
    List<Spectrum> samples =
        IntStream.range(0, DISTINCT)
            .mapToObj(
                i ->
                    simulator
                        .material(groups.get(i % MATERIALS))
                        .measure(BATCHES + 1 + i / MATERIALS, 1))
            .toList();
    Path folder = Files.createTempDirectory("ident-cube");
    Path header = folder.resolve("cube.hdr");
    Path data = folder.resolve("cube.raw");
    try {
      write(samples, header, data);
      long start = System.nanoTime();
      Spectra.forEach(header, ReadOptions.defaults(), spectrum -> {});
      long read = System.nanoTime();
      Trace found =
          Series.assembly()
              .trace(
                  sink -> Spectra.forEach(header, ReadOptions.defaults(), sink),
                  List.of(Tracers.identity(method)),
                  Execution.allCores())
              .get("group");
      long end = System.nanoTime();
      long right =
          IntStream.range(0, found.size()).filter(i -> found.value(i) == i % MATERIALS + 1).count();
      long unnamed = Arrays.stream(found.values()).filter(value -> value == 0).count();
      System.out.printf(
          Locale.ROOT,
          "%d MiB in a heap of %d MiB: read in %.1f s, identified in %.1f s (%.1f times)%n%d pixels: %d right, %d not identified, %d else%n",
          Files.size(data) >> 20,
          Runtime.getRuntime().maxMemory() >> 20,
          (read - start) / 1e9,
          (end - read) / 1e9,
          (double) (end - read) / (read - start),
          found.size(),
          right,
          unnamed,
          found.size() - right - unnamed);
    } finally {
      for (Path file : List.of(header, data, folder)) {
        Files.deleteIfExists(file);
      }
    }
  }

  private static void write(List<Spectrum> samples, Path header, Path data) throws IOException {
    String axis =
        Arrays.stream(samples.get(0).axis().x())
            .mapToObj(Double::toString)
            .collect(Collectors.joining(",\n"));
    Files.writeString(
        header,
        String.format(
            Locale.ROOT,
            "ENVI%nsamples = %d%nlines = %d%nbands = %d%ndata type = 4%ninterleave = bip%nwavelength units = Wavenumber%nwavelength = {%s}%n",
            COLUMNS,
            ROWS,
            POINTS,
            axis));
    var bytes = ByteBuffer.allocate(POINTS * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(data), 1 << 20)) {
      for (int pixel = 0; pixel < COLUMNS * ROWS; pixel++) {
        bytes.clear();
        for (double value : samples.get(pixel % DISTINCT).y()) {
          bytes.putFloat((float) value);
        }
        out.write(bytes.array());
      }
    }
  }
}
