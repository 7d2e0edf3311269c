package io.ident.search;

import io.ident.Execution;
import io.ident.SettingException;
import io.ident.pipeline.Learned;
import io.ident.plugin.Catalog;
import io.ident.plugin.Plugins;
import io.ident.spectrum.Spectrum;
import io.ident.text.TextForm;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.IntFunction;

/**
 * A way to divide a library into <em>leaves</em> and to send a sample to those that may hold it.
 * Each leaf gets an identity method of its own. Like a metric, a search holds settings only, and is
 * prepared from what it has learnt. Install one with a {@link SearchProvider}.
 */
public interface Search {
  /**
   * Parses the text form of an installed search.
   *
   * @throws SettingException if it is malformed or names a search that is not installed
   */
  static Search parse(String text) {
    return new Catalog<Search>("search", Map.of())
        .including(
            Plugins.load(
                SearchProvider.class, loader -> ServiceLoader.load(SearchProvider.class, loader)),
            SearchProvider::searches)
        .create(TextForm.parse(text));
  }

  /** Returns the text form, which must parse back to a search with the same one. */
  TextForm textForm();

  /**
   * Divides a library.
   *
   * @param originals computes the processed originals of the group with a given index
   */
  Learned learn(int groups, IntFunction<List<Spectrum>> originals, Execution execution);

  /** Returns the division that was learnt. */
  Router prepare(Learned learned);
}
