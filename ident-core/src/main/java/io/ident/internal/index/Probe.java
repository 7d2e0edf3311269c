package io.ident.internal.index;

import java.util.Arrays;

/**
 * One sample set against all references, for one thread. It tells cheaply which references are too
 * far off to matter. "Further" is meant strictly, and of the distance as it is computed.
 */
public interface Probe {
  /**
   * Returns a key for each reference, and maybe spare places. Near references have small keys.
   * {@link #isBeyond} may make a key more exact.
   */
  float[] keys();

  /** Returns a key such that any reference with a greater one is further than a distance. */
  double keyAt(double distance);

  /** Tells whether a reference is surely further than a distance. It sees more than the keys. */
  boolean isBeyond(int reference, double distance);

  /** Returns the distance to a reference, with the bits that a full scan gives. */
  double distance(int reference);

  /** Returns the {@link #distance} to each of some references. */
  default double[] distances(int[] references) {
    return Arrays.stream(references).mapToDouble(this::distance).toArray();
  }
}
