package io.ident.instrument;

import io.ident.SettingException;
import io.ident.print.Numbers;
import java.time.Duration;

/** Checks and prints durations. */
final class Times {
  /** Short enough to be added up in nanoseconds. */
  private static final Duration LONGEST = Duration.ofDays(36_500);

  private Times() {}

  static Duration checked(String what, Duration time) {
    if (time.isNegative() || time.isZero()) {
      throw new SettingException("the " + what + " must be more than 0");
    }
    return time.compareTo(LONGEST) > 0 ? LONGEST : time;
  }

  static String seconds(Duration time) {
    return Numbers.rounded(time.toNanos() / 1e9, 9);
  }

  static String text(Duration time) {
    return seconds(time) + " s";
  }
}
