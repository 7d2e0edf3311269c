package com.example.spark;

import io.ident.SpectrumException;
import io.ident.identity.Hit;
import io.ident.identity.IdentityMethod;
import io.ident.identity.IdentityResult;
import io.ident.identity.Verdict;
import io.ident.spectrum.Spectrum;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Identifies rows of spectra, whose values must be in the method's units. */
public final class IdentifyOnSpark {
  static final StructType SPECTRA =
      StructType.fromDDL("sample STRING, x ARRAY<DOUBLE>, y ARRAY<DOUBLE>");
  static final StructType RESULTS =
      StructType.fromDDL(
          "sample STRING, verdict STRING, material STRING, distance DOUBLE, error STRING");

  private IdentifyOnSpark() {}

  /** Takes a method file, a Parquet data set of spectra, and a new folder for the results. */
  public static void main(String[] arguments) {
    if (arguments.length != 3) {
      throw new IllegalArgumentException("usage: METHOD SPECTRA.parquet RESULTS.parquet");
    }
    try (SparkSession spark = SparkSession.builder().appName("identify").getOrCreate()) {
      run(spark, IdentityMethod.load(Path.of(arguments[0])), arguments[1], arguments[2]);
    }
  }

  static void run(SparkSession spark, IdentityMethod method, String input, String output) {
    // Sent once to each executor, whose threads share it.
    Broadcast<IdentityMethod> shared =
        JavaSparkContext.fromSparkContext(spark.sparkContext()).broadcast(method);
    MapFunction<Row, Row> identify = row -> identify(shared.value(), row);
    Dataset<Row> spectra = spark.read().parquet(input).to(SPECTRA);
    spectra.map(identify, Encoders.row(RESULTS)).write().parquet(output);
  }

  private static Row identify(IdentityMethod method, Row row) {
    String sample = row.getString(0);
    try {
      IdentityResult result = method.identify(Spectrum.of(numbers(row, 1), numbers(row, 2)));
      Double distance = result.hits().stream().findFirst().map(Hit::distance).orElse(null);
      return RowFactory.create(
          sample, result.verdict().name(), result.group().orElse(null), distance, null);
    } catch (SpectrumException e) {
      // One bad spectrum must not fail the job.
      return RowFactory.create(sample, Verdict.NOT_CHECKED.name(), null, null, e.getMessage());
    }
  }

  private static double[] numbers(Row row, int column) {
    List<Double> values = row.isNullAt(column) ? List.of() : row.getList(column);
    return values.stream().mapToDouble(value -> value == null ? Double.NaN : value).toArray();
  }
}
