package io.ident.identity;

import io.ident.metric.Metric;
import io.ident.metric.Metrics;
import io.ident.pipeline.Pipeline;
import java.util.Map;

/** All that one level is calibrated with. */
record Settings(
    Pipeline pipeline,
    Metric metric,
    Averaging averaging,
    ThresholdRule rule,
    Map<String, ThresholdRule> overrides) {

  static final Settings DEFAULTS =
      new Settings(
          Pipeline.of(), Metrics.euclidean(), Averaging.RAW, ThresholdRule.maxHit(), Map.of());

  ThresholdRule ruleOf(String group) {
    return overrides.getOrDefault(group, rule);
  }

  /** Tells whether distances mean the same under both. */
  boolean measuresLike(Settings other) {
    return pipeline.equals(other.pipeline) && metric.textForm().equals(other.metric.textForm());
  }
}
