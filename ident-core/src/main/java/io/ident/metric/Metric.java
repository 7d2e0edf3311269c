package io.ident.metric;

import io.ident.SettingException;
import io.ident.pipeline.Learned;
import io.ident.spectrum.Spectrum;
import io.ident.text.TextForm;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A way to measure how far a processed spectrum is from references; 0 is identical. It is an
 * immutable value that holds settings only. Calibration calls {@link #learn} and then {@link
 * #prepare}; loading a method calls {@link #prepare} with what was stored. The built-in metrics are
 * in {@link Metrics}; install one of your own with a {@link MetricProvider}.
 */
public interface Metric {
  /**
   * The metadata key whose value the references of a <em>family</em> share: groups that this level
   * need not tell apart, because they are in one class, or in one sub-library that the search
   * always enters.
   */
  String FAMILY = "family";

  /** The kinds of threshold that a metric can ask for. */
  enum ThresholdKind {
    /** From the originals' distances to their reference: {@code max-hit(x=0.25)}. */
    MAX_HIT,
    /** From the metric's {@link Distribution}: {@code probability(level=99)}. */
    PROBABILITY,
    /** From left-out batches and materials: {@code cross-validated(risk=5)}. */
    CROSS_VALIDATED
  }

  /**
   * Returns the threshold to use if a plan sets none. A metric that is fitted to the originals puts
   * them far nearer than new samples, so that their own distances make a poor threshold.
   */
  default ThresholdKind usualThreshold() {
    return ThresholdKind.MAX_HIT;
  }

  /** Returns the text form, which must parse back to a metric with the same one. */
  TextForm textForm();

  /**
   * Learns from the library. A metric that only compares two spectra needs nothing.
   *
   * @param references one processed reference a group, named after it
   * @param originals computes the processed originals of the group with a given index
   * @throws SettingException if the library does not allow the metric
   */
  default Learned learn(List<Spectrum> references, IntFunction<List<Spectrum>> originals) {
    return Learned.nothing();
  }

  /**
   * Returns the arithmetic of this metric for some references, which are on one grid and finite.
   *
   * @throws SettingException if the metric makes no sense for them; the message says what to change
   */
  Scorer prepare(List<Spectrum> references, Learned learned);
}
