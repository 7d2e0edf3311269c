package io.ident.instrument;

import java.util.Locale;
import java.util.OptionalInt;

/** What a {@link Device} is asked to measure. */
public final class Scan {
  /** What is in the beam. */
  public enum Kind {
    /** No light. */
    DARK,
    /** The reference: an empty beam or a white standard. */
    BACKGROUND,
    /** A sample. */
    SAMPLE
  }

  private final Kind kind;
  private final String sample;
  private final OptionalInt count;

  Scan(Kind kind, String sample, OptionalInt count) {
    this.kind = kind;
    this.sample = sample;
    this.count = count;
  }

  /** Returns what is in the beam. */
  public Kind kind() {
    return kind;
  }

  /** Returns the sample's name as the user gave it: any text, or none. */
  public String sample() {
    return sample;
  }

  /** Returns how many scans to average under {@link Capability#CO_ADDING}, if the user said. */
  public OptionalInt count() {
    return count;
  }

  /** Returns {@code dark}, {@code background} or {@code sample}. */
  @Override
  public String toString() {
    return kind.name().toLowerCase(Locale.ROOT);
  }
}
