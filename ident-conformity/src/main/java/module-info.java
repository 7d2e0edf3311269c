/** The conformity test. */
module io.ident.conformity {
  requires transitive io.ident.core;

  exports io.ident.conformity;
}
