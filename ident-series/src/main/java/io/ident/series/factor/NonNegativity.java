package io.ident.series.factor;

/** How curves are kept from going below zero. */
public enum NonNegativity {
  /** They are not. */
  NONE,
  /** Negative values of the free fit are set to zero. */
  CLIP,
  /** The best fit without negative values is found, by non-negative least squares. */
  NNLS
}
