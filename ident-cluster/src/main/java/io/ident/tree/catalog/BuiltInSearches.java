package io.ident.tree.catalog;

import io.ident.search.Search;
import io.ident.search.SearchProvider;
import io.ident.text.Arguments;
import io.ident.tree.ClusterTree;
import java.util.Map;
import java.util.function.Function;

/** The names of the built-in searches. */
public final class BuiltInSearches implements SearchProvider {
  @Override
  public Map<String, Function<Arguments, Search>> searches() {
    ClusterTree defaults = ClusterTree.defaults();
    return Map.of(
        defaults.textForm().name(),
        arguments ->
            defaults
                .withVariance(arguments.number("variance", defaults.variance()))
                .withRadius(arguments.number("radius", defaults.radius()))
                .withLeafSize(arguments.integer("leaf-size", defaults.leafSize())));
  }
}
