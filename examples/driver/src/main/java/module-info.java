/** On the class path, the file in META-INF/services does what {@code provides} does here. */
module com.example.acme {
  requires io.ident.instrument;

  provides io.ident.instrument.Driver with
      com.example.acme.AcmeDriver;
}
