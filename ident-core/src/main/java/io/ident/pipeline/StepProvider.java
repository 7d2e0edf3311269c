package io.ident.pipeline;

import io.ident.text.Arguments;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Function;

/**
 * Installs steps, through {@link ServiceLoader}, so that text forms and method files can name them.
 */
public interface StepProvider {
  /** Returns for each name the parser of its arguments. */
  Map<String, Function<Arguments, Step>> steps();

  /** Returns the parsers of names that stand for several steps. Stored methods hold the steps. */
  default Map<String, Function<Arguments, Pipeline>> shorthands() {
    return Map.of();
  }
}
