package io.ident.routing;

import io.ident.SettingException;
import io.ident.plugin.Catalog;
import io.ident.plugin.Plugins;
import io.ident.search.Search;
import io.ident.text.TextForm;
import java.util.Map;
import java.util.ServiceLoader;

/** The installed searches. An unknown one is a {@link SettingException} that lists them. */
public final class Dividers {
  private record Parsed(Divider divider, Search search) {}

  private Dividers() {}

  /** Parses the text form of a search. */
  public static Search parse(String text) {
    return find(TextForm.parse(text)).search;
  }

  /** Returns the workings of a search. */
  public static Divider of(Search search) {
    return find(search.textForm()).divider;
  }

  private static Parsed find(TextForm form) {
    return new Catalog<Parsed>("search", Map.of())
        .including(
            Plugins.load(Divider.class, loader -> ServiceLoader.load(Divider.class, loader)),
            divider -> Map.of(divider.name(), given -> new Parsed(divider, divider.parse(given))))
        .create(form);
  }
}
