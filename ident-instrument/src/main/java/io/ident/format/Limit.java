package io.ident.format;

import java.util.Locale;

/** What reading one file may cost. See {@link ReadOptions#withLimit}. */
public enum Limit {
  /** Points in one spectrum: 2,000,000. */
  POINTS(2_000_000, "points in a spectrum"),
  /** Spectra in one file: 100,000,000. */
  SPECTRA(100_000_000, "spectra"),
  /** Bytes in one file, stream or unpacked ZIP entry: 1 TiB. */
  BYTES(1L << 40, "bytes"),
  /** Levels of blocks, elements or folders inside one another: 32. */
  NESTING(32, "levels of nesting"),
  /**
   * Bytes that repeat counts or ZIP compression may unpack to, for each byte of the file: 200. Any
   * file may unpack to as much as one of 100 kB.
   */
  EXPANSION(200, "unpacked bytes for each stored byte");

  private final long byDefault;
  private final String counted;

  Limit(long byDefault, String counted) {
    this.byDefault = byDefault;
    this.counted = counted;
  }

  long byDefault() {
    return byDefault;
  }

  /** Words an excess over this limit, with the option that allows it. */
  String exceeded(long allowed) {
    return "it exceeds the limit of %s %s; raise that with --read-limit %s=N (ReadOptions.withLimit)"
        .formatted(allowed, counted, name().toLowerCase(Locale.ROOT));
  }
}
