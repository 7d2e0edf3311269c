package io.ident.instrument.emulator;

/** What can go wrong with a reply. */
public enum Fault {
  /** It comes only after the time-out; on a serial line, ahead of the next reply. */
  LATE,
  /** It comes in small pieces, which is no fault once they are put together. */
  SPLIT,
  CUT_SHORT,
  WRONG_TYPE,
  BAD_CHECKSUM,
  REFUSAL,
  DROPPED_LINE,
  HUGE_LENGTH
}
