package io.ident.validation;

/**
 * What became of a labelled spectrum that a method had not seen, searched for with no group
 * expected. A spectrum is <em>known</em> if its material is in the library, and else a
 * <em>challenge</em>. A class test that is OK counts as an identification of that class.
 */
public enum Outcome {
  /** A known spectrum was identified as its own group or class. */
  CORRECT,
  /** A known spectrum was not unique. */
  AMBIGUOUS,
  /** No group passed for a known spectrum, or it could not be judged. */
  REJECTED,
  /** A known spectrum was identified as another group or class. */
  WRONG,
  /** No group passed for a challenge, or it could not be judged. */
  CHALLENGE_REJECTED,
  /** A challenge was not unique. */
  CHALLENGE_AMBIGUOUS,
  /** A challenge was identified as a group or class of the library. */
  FALSELY_ACCEPTED;

  /** Tells whether this is an outcome of a challenge. */
  public boolean ofChallenge() {
    return this == CHALLENGE_REJECTED || this == CHALLENGE_AMBIGUOUS || this == FALSELY_ACCEPTED;
  }
}
