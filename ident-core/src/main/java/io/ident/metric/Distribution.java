package io.ident.metric;

/** How the distances of genuine spectra of a group to its reference are distributed. */
public interface Distribution {
  /** Returns the probability that a genuine spectrum lies at this distance or further. */
  double pValue(double distance);

  /** Returns the distance that a genuine spectrum stays under with a probability, from 0 to 1. */
  double quantile(double probability);
}
