/** Getting spectra in and out: file formats and instruments. */
module io.ident.instrument {
  requires transitive io.ident.core;
  requires com.fasterxml.jackson.core;
  requires java.xml;
  requires org.slf4j;

  exports io.ident.format;
  exports io.ident.simulation;

  uses io.ident.format.FormatProvider;

  provides io.ident.format.FormatProvider with
      io.ident.format.catalog.BuiltInFormats;
}
