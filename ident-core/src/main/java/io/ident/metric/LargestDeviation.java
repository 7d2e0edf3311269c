package io.ident.metric;

import org.apache.commons.math3.distribution.TDistribution;

/**
 * The distribution of {@code max-distance}. One point of a new spectrum follows Student's t, and
 * passes d with a probability p. The largest of m independent points has an exponential hazard -ln
 * (1 - p) with rate m. Neighbouring points are correlated, so m is unknown; predicting from the n
 * left-out hazards, whose sum is H, gives P(hazard over h) = (1 + h/H)<sup>-n</sup>.
 */
record LargestDeviation(int originals, double leftOutHazard) implements Distribution {
  /** Returns the hazard of a distance to the mean and deviation of so many spectra. */
  static double hazard(double distance, int spectra) {
    double t = distance / Math.sqrt(1 + 1.0 / spectra);
    double beyond = 2 * new TDistribution(null, spectra - 1).cumulativeProbability(-t);
    return -StrictMath.log1p(-Math.min(beyond, Math.nextDown(1.0)));
  }

  @Override
  public double pValue(double distance) {
    double ratio = hazard(distance, originals) / leftOutHazard;
    return -StrictMath.expm1(-originals * StrictMath.log1p(ratio));
  }

  @Override
  public double quantile(double probability) {
    double hazard = leftOutHazard * StrictMath.expm1(-StrictMath.log(probability) / originals);
    double beyond = -StrictMath.expm1(-hazard);
    double t = -new TDistribution(null, originals - 1).inverseCumulativeProbability(beyond / 2);
    return Math.max(0, t) * Math.sqrt(1 + 1.0 / originals);
  }
}
