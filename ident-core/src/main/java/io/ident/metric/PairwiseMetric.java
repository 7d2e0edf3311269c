package io.ident.metric;

import io.ident.SpectrumException;
import io.ident.pipeline.FittedPipeline;
import io.ident.pipeline.Learned;
import io.ident.pipeline.Pipeline;
import io.ident.spectrum.Spectrum;
import java.util.List;

/** A metric for which two spectra are enough: it learns nothing, and ignores other references. */
public interface PairwiseMetric extends Metric {
  /**
   * Returns the distance between two spectra as they are. The second is resampled to the axis of
   * the first, and converted to its units.
   *
   * @throws SpectrumException if that fails, or either is flat or not finite
   */
  default double distance(Spectrum a, Spectrum b) {
    FittedPipeline aligning = Pipeline.of().fit(List.of(a));
    Scorer scorer = prepare(List.of(aligning.apply(a)), Learned.nothing());
    return scorer.distance(aligning.apply(b).y(), 0);
  }
}
