/** The preprocessing steps. */
module io.ident.preprocess {
  requires transitive io.ident.core;

  exports io.ident.preprocess;

  provides io.ident.pipeline.StepProvider with
      io.ident.preprocess.catalog.BuiltInSteps;
}
