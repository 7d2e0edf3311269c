package io.ident.metric;

import io.ident.pipeline.Learned;
import io.ident.spectrum.Spectrum;
import io.ident.testing.Expected;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The numbers come from src/test/python/metrics.py. */
class ScipyMetricsTest {
  private static final Expected EXPECTED = new Expected("metrics.tsv");

  private static List<Spectrum> spectra(String prefix) {
    return Stream.of(EXPECTED.all(prefix)).map(y -> Spectrum.of(EXPECTED.get("x"), y)).toList();
  }

  static List<String> metrics() {
    return EXPECTED.namesAfter("distances: ");
  }

  @ParameterizedTest
  @MethodSource("metrics")
  void distancesAgreeWithScipy(String text) {
    Metric metric = Metrics.parse(text);
    List<Spectrum> references = spectra("reference ");
    Learned learned = metric.learn(references, group -> spectra("original " + group + " "));
    double[] distances = metric.prepare(references, learned).distances(EXPECTED.get("sample"));
    EXPECTED.check("distances: " + text, distances);
  }
}
