package io.ident.benchmarks;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.ident.format.Spectra;
import io.ident.simulation.Simulator;
import io.ident.simulation.Technique;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Reads a wide table of simulated spectra whole, beside FastCSV with {@code Double.parseDouble}.
 *
 * <p>A value takes 9 bytes in the file and 8 in memory, so the largest table holds about 440 MB of
 * numbers. The heap is 1.5 times that, and a reader that needs more fails the run.
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
@Fork(value = 1, jvmArgsAppend = "-Xmx630m")
@State(Scope.Benchmark)
public class WideTableBenchmark {
  private static final int LABELS = 3;

  @Param({"125", "250", "500"})
  public int megabytes;

  @Param("2048")
  public int points;

  private Path file;

  @Setup
  public void writeTable() throws IOException {
    var simulator = Simulator.of(Technique.NIR, 1).withPoints(points);
    List<String> rows =
        IntStream.range(0, 50)
            .mapToObj(i -> cells(simulator.material("m" + i).measure(1, 1).y()))
            .toList();
    file = Files.createTempFile("ident", ".csv");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("sample,group,batch" + cells(simulator.axis().x()));
      long written = 0;
      for (int i = 0; written < megabytes * 1_000_000L; i++) {
        String row = "s" + i + ",m" + i % rows.size() + ",b" + i % 7 + rows.get(i % rows.size());
        out.write(row);
        written += row.length();
      }
    }
  }

  private static String cells(double[] values) {
    return Arrays.stream(values)
        .mapToObj(value -> String.format(Locale.ROOT, ",%.6f", value))
        .collect(Collectors.joining("", "", "\n"));
  }

  @TearDown
  public void deleteTable() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  public int ident() {
    return Spectra.read(file).size();
  }

  @Benchmark
  public int fastCsv() throws IOException {
    List<double[]> spectra = new ArrayList<>();
    try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(file)) {
      for (CsvRecord row : reader) {
        double[] y = new double[row.getFieldCount() - LABELS];
        Arrays.setAll(y, i -> Double.parseDouble(row.getField(LABELS + i)));
        spectra.add(y);
      }
    }
    return spectra.size();
  }
}
