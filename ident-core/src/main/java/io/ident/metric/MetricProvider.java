package io.ident.metric;

import io.ident.text.Arguments;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Function;

/**
 * Installs metrics, through {@link ServiceLoader}, so that text forms and method files can name
 * them.
 */
public interface MetricProvider {
  /** Returns for each name the parser of its arguments. */
  Map<String, Function<Arguments, Metric>> metrics();
}
