package io.ident.instrument;

import java.util.Locale;

/** What a device can do besides measuring samples. */
public enum Capability {
  /** It measures without light, and Ident subtracts that. */
  DARK,
  /** It gives single-beam spectra, and Ident divides a sample's by the background's. */
  BACKGROUND,
  /** It keeps the background itself, and gives spectra that are divided already. */
  OWN_BACKGROUND,
  /** It blocks the light and presents the reference itself, without an operator. */
  AUTOMATIC_REFERENCES,
  /** It averages {@link Scan#count} scans itself. */
  CO_ADDING,
  /**
   * It starts no measurement, but hands on those that other software makes. It stays open through
   * faults and time-outs, so that it can remember what it has handed on.
   */
  PASSIVE;

  /** Returns the name in lower case, such as {@code own-background}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
