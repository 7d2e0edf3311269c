package io.ident.identity;

/** What became of one spectrum of a batch: a result, or the reason why there is none. */
public sealed interface IdentityJudgement permits IdentityResult, IdentityRefusal {
  /** Returns the sample's name. */
  String sample();

  /** Tells whether the verdict is {@link Verdict#IDENTIFIED} or {@link Verdict#IDENTICAL}. */
  boolean passed();
}
