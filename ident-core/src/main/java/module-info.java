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
  exports io.ident.search;
  exports io.ident.signing;
  exports io.ident.spectrum;
  exports io.ident.text;
  exports io.ident.validation;

  // Shared between our own modules; no part of the API.
  exports io.ident.algebra to
      io.ident.cluster,
      io.ident.conformity,
      io.ident.preprocess,
      io.ident.report,
      io.ident.series;
  exports io.ident.digest to
      io.ident.preprocess;
  exports io.ident.disk to
      io.ident.cluster,
      io.ident.conformity,
      io.ident.instrument,
      io.ident.report,
      io.ident.series;
  exports io.ident.graph to
      io.ident.cluster;
  exports io.ident.holdout to
      io.ident.cluster;
  exports io.ident.kernel to
      io.ident.cluster,
      io.ident.mixture,
      io.ident.preprocess,
      io.ident.series;
  exports io.ident.memory to
      io.ident.cluster,
      io.ident.series;
  exports io.ident.plugin to
      io.ident.instrument;
  exports io.ident.print to
      io.ident.cluster,
      io.ident.conformity,
      io.ident.instrument,
      io.ident.mixture,
      io.ident.preprocess,
      io.ident.report,
      io.ident.series;
  exports io.ident.routing to
      io.ident.cluster;
  exports io.ident.store to
      io.ident.cluster,
      io.ident.conformity,
      io.ident.report,
      io.ident.series;
  exports io.ident.whitening to
      io.ident.cluster;

  uses io.ident.metric.MetricProvider;
  uses io.ident.pipeline.StepProvider;
  uses io.ident.routing.Divider;
}
