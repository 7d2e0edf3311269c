package io.ident.metric;

import io.ident.SettingException;
import io.ident.plugin.Catalog;
import io.ident.plugin.Plugins;
import io.ident.text.Arguments;
import io.ident.text.TextForm;
import java.util.HashMap;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Function;

/** The built-in metrics. In the formulas, a and b are the values of two processed spectra. */
public final class Metrics {
  private Metrics() {}

  /**
   * Returns {@code euclidean}: sqrt(sum (a - b)<sup>2</sup>). After vector normalisation it runs
   * from 0 to 2.
   */
  public static PairwiseMetric euclidean() {
    return PointwiseMetric.EUCLIDEAN;
  }

  /** Returns {@code pearson}: 1000 (1 - r), from 0 to 2000. It ignores offset and scale. */
  public static PairwiseMetric pearson() {
    return PointwiseMetric.PEARSON;
  }

  /** Returns {@code canberra}: sum |a - b| / (|a| + |b|), in which 0/0 is 0. */
  public static PairwiseMetric canberra() {
    return PointwiseMetric.CANBERRA;
  }

  /**
   * Parses the text form of a built-in or installed metric.
   *
   * @throws SettingException if it is malformed or names a metric that is not installed
   */
  public static Metric parse(String text) {
    Map<String, Function<Arguments, Metric>> builtIn = new HashMap<>();
    for (PointwiseMetric metric : PointwiseMetric.values()) {
      builtIn.put(metric.textForm().name(), arguments -> metric);
    }
    return new Catalog<>("metric", builtIn)
        .including(
            Plugins.load(
                MetricProvider.class, loader -> ServiceLoader.load(MetricProvider.class, loader)),
            MetricProvider::metrics)
        .create(TextForm.parse(text));
  }
}
