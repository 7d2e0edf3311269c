package io.ident.preprocess.baseline;

import io.ident.algebra.Rows;
import io.ident.kernel.Normalization;

/** What the baseline steps share. */
final class Baselines {
  private Baselines() {}

  /**
   * Returns a segment less its baseline. What is left of a segment that is all baseline is only
   * rounding, which a later normalisation would blow up into a spectrum; so that becomes 0.
   */
  static double[] cleaned(double[] corrected, double[] original) {
    double size = Rows.length(original);
    return Double.isFinite(size) && Rows.length(corrected) <= Normalization.FLAT * size
        ? new double[original.length]
        : corrected;
  }
}
