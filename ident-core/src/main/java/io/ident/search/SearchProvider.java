package io.ident.search;

import io.ident.text.Arguments;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Function;

/**
 * Installs searches, through {@link ServiceLoader}, so that plans and method files can name them.
 */
public interface SearchProvider {
  /** Returns for each name the parser of its arguments. */
  Map<String, Function<Arguments, Search>> searches();
}
