/** Spectra, pipelines, metrics, libraries, the identity test and method files. */
@SuppressWarnings("module") // The modules that the internal packages go to are built later.
module io.ident.core {
  requires com.fasterxml.jackson.core;
  requires commons.math3;
  requires ejml.core;
  requires ejml.ddense;
  requires org.slf4j;
  requires static transitive org.jspecify;

  exports io.ident;
  exports io.ident.audit;
  exports io.ident.explanation;
  exports io.ident.factor;
  exports io.ident.identity;
  exports io.ident.library;
  exports io.ident.maintenance;
  exports io.ident.metric;
  exports io.ident.pipeline;
  exports io.ident.quality;
  exports io.ident.search;
  exports io.ident.signing;
  exports io.ident.spectrum;
  exports io.ident.text;
  exports io.ident.validation;

  // Shared between our own modules; no part of the API.
  exports io.ident.internal.axis to
      io.ident.cluster,
      io.ident.conformity,
      io.ident.match,
      io.ident.mixture,
      io.ident.preprocess,
      io.ident.series;
  exports io.ident.internal.crossvalidation to
      io.ident.conformity,
      io.ident.design;
  exports io.ident.internal.kernel to
      io.ident.cluster,
      io.ident.design,
      io.ident.match,
      io.ident.mixture,
      io.ident.preprocess,
      io.ident.series;
  exports io.ident.internal.math to
      io.ident.cluster,
      io.ident.conformity,
      io.ident.design,
      io.ident.format,
      io.ident.match,
      io.ident.mixture,
      io.ident.preprocess,
      io.ident.report,
      io.ident.series;
  exports io.ident.internal.plugin to
      io.ident.format,
      io.ident.instrument;
  exports io.ident.internal.print to
      io.ident.cluster,
      io.ident.conformity,
      io.ident.design,
      io.ident.format,
      io.ident.instrument,
      io.ident.match,
      io.ident.mixture,
      io.ident.preprocess,
      io.ident.report,
      io.ident.series;
  exports io.ident.internal.quality to
      io.ident.conformity,
      io.ident.instrument;
  exports io.ident.internal.routing to
      io.ident.cluster;
  exports io.ident.internal.store to
      io.ident.cluster,
      io.ident.conformity,
      io.ident.format,
      io.ident.match,
      io.ident.report,
      io.ident.series;
  exports io.ident.internal.system to
      io.ident.cluster,
      io.ident.format,
      io.ident.instrument,
      io.ident.preprocess,
      io.ident.report,
      io.ident.series;
  exports io.ident.internal.whitening to
      io.ident.design;

  uses io.ident.metric.MetricProvider;
  uses io.ident.pipeline.StepProvider;
  uses io.ident.internal.routing.SearchTreeProvider;
}
