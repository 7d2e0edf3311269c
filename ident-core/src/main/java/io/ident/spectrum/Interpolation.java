package io.ident.spectrum;

/** How values between two measured points are found. */
public enum Interpolation {
  /** The straight line between the two neighbours. */
  LINEAR,
  /** The natural cubic spline through all points of the segment. */
  CUBIC
}
