package io.ident.identity;

/** How a group's originals become its reference. */
public enum Averaging {
  /** The mean of the raw originals is processed. A vector-normalised reference has length 1. */
  RAW,
  /**
   * The processed originals are averaged, so that bright Raman spectra do not outweigh dim ones.
   */
  PROCESSED
}
