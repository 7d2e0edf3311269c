package io.ident.instrument.check;

/** The result of one check of an instrument. It prints as a table. */
public sealed interface InstrumentCheck
    permits WavelengthCheck, NoiseCheck, LinearityCheck, DriftCheck {
  /** Tells whether every figure is within its limit. */
  boolean passed();
}
