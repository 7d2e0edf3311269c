package io.ident.format.catalog;

import io.ident.format.Format;
import io.ident.format.FormatProvider;
import io.ident.format.binary.OpusFormat;
import io.ident.format.binary.SpFormat;
import io.ident.format.binary.SpaFormat;
import io.ident.format.binary.SpcFormat;
import io.ident.format.binary.WdfFormat;
import io.ident.format.envi.EnviFormat;
import io.ident.format.export.BwTekExport;
import io.ident.format.export.EnlightenExport;
import io.ident.format.export.HoribaExport;
import io.ident.format.export.JascoExport;
import io.ident.format.export.NirScanExport;
import io.ident.format.export.OceanExport;
import io.ident.format.export.PerkinElmerExport;
import io.ident.format.export.RenishawExport;
import io.ident.format.export.RruffExport;
import io.ident.format.export.ShimadzuExport;
import io.ident.format.jcamp.JcampFormat;
import io.ident.format.table.TableFormat;
import io.ident.format.workbook.XlsxFormat;
import java.util.List;

/** The formats that come with Ident. */
public final class BuiltInFormats implements FormatProvider {
  /** Creates the provider, as the service loader does. */
  public BuiltInFormats() {}

  /** Those with a signature come first, and those that have none last. */
  @Override
  public List<Format> formats() {
    return List.of(
        new OpusFormat(),
        new WdfFormat(),
        new SpaFormat(),
        new SpFormat(),
        new XlsxFormat(),
        new EnviFormat(),
        new ShimadzuExport(),
        new JcampFormat(),
        new RruffExport(),
        new PerkinElmerExport(),
        new OceanExport(),
        new BwTekExport(),
        new EnlightenExport(),
        new HoribaExport(),
        new RenishawExport(),
        new NirScanExport(),
        new JascoExport(),
        new SpcFormat(),
        TableFormat.commas(),
        TableFormat.tabs());
  }
}
