package io.ident.format.catalog;

import io.ident.format.Format;
import io.ident.format.FormatProvider;
import io.ident.format.table.TableFormat;
import java.util.List;

/** The formats that come with Ident. */
public final class BuiltInFormats implements FormatProvider {
  /** Creates the provider, as the service loader does. */
  public BuiltInFormats() {}

  @Override
  public List<Format> formats() {
    return List.of(new TableFormat());
  }
}
