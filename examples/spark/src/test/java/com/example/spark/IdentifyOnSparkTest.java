package com.example.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.ident.identity.IdentityMethod;
import io.ident.identity.IdentityResult;
import io.ident.library.Library;
import io.ident.pipeline.Pipeline;
import io.ident.spectrum.Spectrum;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.SparkEnv;
import org.apache.spark.serializer.SerializerInstance;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import scala.reflect.ClassTag;

class IdentifyOnSparkTest {
  private static final double[] X = IntStream.range(0, 200).asDoubleStream().toArray();

  /** Simulates a material as one band at a place of its own, with noise. */
  private static Spectrum measure(int material, Random random) {
    double[] y =
        Arrays.stream(X)
            .map(
                x ->
                    Math.exp(-Math.pow((x - 15 * material - 20) / 8, 2))
                        + 0.002 * random.nextGaussian())
            .toArray();
    return Spectrum.of(X, y).withGroup("material " + material);
  }

  @Test
  void sparkGivesTheLocalResultsToTheLastBit(@TempDir Path folder) {
    var random = new Random(1);
    IdentityMethod method =
        IdentityMethod.of(
                Library.of(IntStream.range(0, 160).mapToObj(i -> measure(i % 8, random)).toList()))
            .withPipeline(Pipeline.parse("smooth(9) | snv | pca(components=12)"))
            .calibrate();
    // Two of the ten materials are not in the library.
    List<Spectrum> samples =
        IntStream.range(0, 2000).mapToObj(i -> measure(i % 10, random).withName("s" + i)).toList();
    List<Row> rows = new ArrayList<>();
    samples.forEach(sample -> rows.add(RowFactory.create(sample.name(), X, sample.y())));
    rows.add(RowFactory.create("flat", X, new double[X.length]));
    rows.add(RowFactory.create("missing", null, null));
    String input = folder.resolve("spectra").toString();
    String output = folder.resolve("results").toString();

    Map<String, Row> results = new HashMap<>();
    try (SparkSession spark =
        SparkSession.builder().master("local[2]").config("spark.ui.enabled", false).getOrCreate()) {
      spark.createDataFrame(rows, IdentifyOnSpark.SPECTRA).repartition(4).write().parquet(input);
      IdentifyOnSpark.run(spark, asAnExecutorGetsIt(method), input, output);
      spark
          .read()
          .parquet(output)
          .collectAsList()
          .forEach(row -> results.put(row.getString(0), row));
    }

    assertEquals(rows.size(), results.size());
    for (Spectrum sample : samples) {
      IdentityResult local = method.identify(sample);
      assertEquals(
          RowFactory.create(
              sample.name(),
              local.verdict().name(),
              local.group().orElse(null),
              local.hits().get(0).distance(),
              null),
          results.get(sample.name()));
    }
    assertEquals(
        Set.of("IDENTIFIED", "NOT_IDENTIFIED", "NOT_CHECKED"),
        results.values().stream().map(row -> row.getString(1)).collect(Collectors.toSet()));
    assertTrue(results.get("flat").getString(4).contains("flat"));
  }

  /** In local mode a broadcast hands over the object itself. */
  private static IdentityMethod asAnExecutorGetsIt(IdentityMethod method) {
    SerializerInstance serializer = SparkEnv.get().serializer().newInstance();
    ClassTag<IdentityMethod> type = ClassTag.apply(IdentityMethod.class);
    return serializer.deserialize(serializer.serialize(method, type), type);
  }
}
