package io.ident.identity;

/** How much a validation report says. Each depth includes the one before. */
public enum ReportDepth {
  /** The counts. */
  SUMMARY,
  /** Also each group's figures, the confusions, and what is proposed. */
  RESULT,
  /** Also every spectrum, with each distance and threshold involved. */
  DETAILED
}
