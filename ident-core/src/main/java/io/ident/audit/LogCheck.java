package io.ident.audit;

import java.util.List;
import java.util.Optional;

/** What verifying a {@link ResultLog} found. */
public final class LogCheck {
  /** What has happened to a log. */
  public enum Kind {
    /** The entry does not match its own hash, or the one that the next entry has of it. */
    ALTERED,
    /** The entry is missing. */
    REMOVED,
    /** The entry stands later than it should. */
    REORDERED,
    /** A line that is no entry, or an earlier one again, stands before the entry. */
    INSERTED,
    /**
     * The chain holds, but no entry has the head that was kept elsewhere: the end was cut off, or
     * the log was written anew.
     */
    HEAD_MISSING
  }

  /**
   * The first place where a log is not as it was written.
   *
   * @param kind what has happened
   * @param entry the number of the entry, which is also that of its line; for a missing head, the
   *     number after the last
   */
  public record Fault(Kind kind, long entry) {
    /** Returns a sentence without its full stop. */
    @Override
    public String toString() {
      return switch (kind) {
        case ALTERED -> "entry " + entry + " was altered";
        case REMOVED -> "entry " + entry + " was removed";
        case REORDERED -> "entry " + entry + " is out of order";
        case INSERTED -> "a line was inserted before entry " + entry;
        case HEAD_MISSING ->
            "no entry has the given head: those from "
                + entry
                + " on were removed, or the log was written anew";
      };
    }
  }

  private final long entries;
  private final String head;
  private final Optional<Fault> fault;
  private final List<String> warnings;

  LogCheck(long entries, String head, Optional<Fault> fault, List<String> warnings) {
    this.entries = entries;
    this.head = head;
    this.fault = fault;
    this.warnings = List.copyOf(warnings);
  }

  LogCheck withHeadMissing() {
    return new LogCheck(
        entries, head, Optional.of(new Fault(Kind.HEAD_MISSING, entries + 1)), warnings);
  }

  /** Tells whether no fault was found. */
  public boolean passed() {
    return fault.isEmpty();
  }

  /** Returns the first fault. Nothing after it has been checked. */
  public Optional<Fault> fault() {
    return fault;
  }

  /** Returns the number of entries that were read before the end or a fault showed. */
  public long entries() {
    return entries;
  }

  /** Returns the hash to keep elsewhere: that of the last entry, if there is one and no fault. */
  public Optional<String> head() {
    return passed() && entries > 0 ? Optional.of(head) : Optional.empty();
  }

  /** Returns the traces of writers that were stopped. They are no faults. */
  public List<String> warnings() {
    return warnings;
  }

  /** Returns the fault, or the count and the head. */
  @Override
  public String toString() {
    return fault
        .map(found -> "BROKEN: " + found)
        .orElse(
            "intact: "
                + entries
                + (entries == 1 ? " entry" : " entries")
                + head().map(hash -> ", head " + hash).orElse(""));
  }
}
