/** The components of a mixture. */
@SuppressWarnings("module") // The module that the solver goes to is built later.
module io.ident.mixture {
  requires commons.math3;
  requires ejml.core;
  requires ejml.ddense;
  requires transitive io.ident.core;
  requires io.ident.preprocess;

  exports io.ident.mixture;

  // Shared between our own modules; no part of the API.
  exports io.ident.mixture.solver to
      io.ident.series;
}
