/** Getting spectra in and out: file formats and instruments. */
module io.ident.instrument {
  requires transitive io.ident.core;
  requires com.fasterxml.jackson.core;
  requires static com.fazecast.jSerialComm;
  requires commons.math3;
  requires io.ident.preprocess;
  requires java.xml;
  requires org.slf4j;

  exports io.ident.format;
  exports io.ident.instrument;
  exports io.ident.instrument.check;
  exports io.ident.simulation;

  uses io.ident.format.FormatProvider;
  uses io.ident.instrument.Driver;

  provides io.ident.format.FormatProvider with
      io.ident.format.catalog.BuiltInFormats;
  provides io.ident.instrument.Driver with
      io.ident.instrument.folder.FolderDriver,
      io.ident.instrument.nirscan.NirScanDriver,
      io.ident.instrument.ocean.OceanDriver,
      io.ident.instrument.opus.OpusDriver,
      io.ident.instrument.simulator.SimulatorDriver;
}
