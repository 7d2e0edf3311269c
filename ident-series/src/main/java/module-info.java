/** Time series and chemical maps. */
module io.ident.series {
  requires commons.math3;
  requires ejml.core;
  requires ejml.ddense;
  requires transitive io.ident.core;
  requires io.ident.mixture;
  requires io.ident.preprocess;

  exports io.ident.series;
  exports io.ident.series.correlation;
  exports io.ident.series.factor;
  exports io.ident.series.trace;
}
