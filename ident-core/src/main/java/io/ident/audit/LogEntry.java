package io.ident.audit;

import java.time.Instant;

/**
 * One entry of a {@link ResultLog}.
 *
 * @param number its place in the log, from 1
 * @param time when it was appended, by the writer's clock
 * @param result what it says
 * @param hash the hash that covers this entry and all before it; the last entry's is the head
 */
public record LogEntry(long number, Instant time, LoggedResult result, String hash) {
  /** Returns one line: number, time and result. */
  @Override
  public String toString() {
    return number + "  " + time + "  " + result;
  }
}
