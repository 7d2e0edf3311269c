package io.ident.instrument.internal.driver.folder;

import io.ident.FileException;
import io.ident.SettingException;
import io.ident.format.ReadNotice;
import io.ident.format.ReadOptions;
import io.ident.format.Spectra;
import io.ident.instrument.Capability;
import io.ident.instrument.Device;
import io.ident.instrument.Instrument;
import io.ident.instrument.InstrumentException;
import io.ident.instrument.InstrumentException.Reason;
import io.ident.instrument.InstrumentInfo;
import io.ident.instrument.Scan;
import io.ident.internal.print.Names;
import io.ident.internal.system.FileErrors;
import io.ident.spectrum.Spectrum;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Hands on each spectrum that arrives in a folder, once. A file is complete when it has stopped
 * changing and reads as whole. One that looks unfinished gets longer before it is given up.
 */
final class FolderDevice implements Device {
  private static final Duration NO_TIMEOUT = Duration.ofDays(36_500);
  private static final long MAX_POLL_MILLIS = 250;

  /** A file that looks unfinished must rest so many times longer. */
  private static final int UNFINISHED_SETTLE_FACTOR = 5;

  /**
   * A file that its writer still holds, by a lock or a working name, rests so many times longer.
   */
  private static final int HELD_SETTLE_FACTOR = 60;

  private static final String MAY_BE_A_SAMPLE =
      ". It may be a sample; measure it again, or move the file away";

  private static final int TAIL_BYTES = 64;

  private final FolderPoller arrivals;
  private final Duration settle;
  private final ReadOptions options;
  private final Deque<Spectrum> ready = new ArrayDeque<>();

  FolderDevice(FolderPoller arrivals, Duration settle, ReadOptions options) {
    this.arrivals = arrivals;
    this.settle = settle;
    this.options = options;
  }

  @Override
  public InstrumentInfo info() {
    return InstrumentInfo.of("watched folder", "", Capability.PASSIVE).withTimeout(NO_TIMEOUT);
  }

  @Override
  public Spectrum scan(Scan scan) throws IOException, InterruptedException {
    List<FolderPoller.Arrival> before = ready.isEmpty() ? arrivals.pending() : List.of();
    boolean wasWaiting = true;
    for (var pending = before; ready.isEmpty(); pending = ready.isEmpty() ? poll() : pending) {
      for (int i = 0; i < pending.size() && ready.isEmpty(); i++) {
        wasWaiting = before.contains(pending.get(i));
        take(pending.get(i));
      }
    }
    Spectrum next = ready.remove();
    return wasWaiting && !scan.sample().isEmpty()
        ? warned(next, List.of("its file was there before this sample was asked for"))
        : next;
  }

  private List<FolderPoller.Arrival> poll() throws IOException, InterruptedException {
    Thread.sleep(Math.min(MAX_POLL_MILLIS, settle.toMillis() / 2));
    return arrivals.pending();
  }

  /** Queues the new spectra of a file if it is complete, and reports it once if it never was. */
  private void take(FolderPoller.Arrival arrival) {
    long rest = System.nanoTime() - arrival.changedNanos;
    if (rest < settle.toNanos()) {
      return;
    }
    Optional<String> hold = hold(arrival);
    if (hold.isPresent()) {
      if (!arrival.reported
          && !Thread.currentThread().isInterrupted()
          && rest >= HELD_SETTLE_FACTOR * settle.toNanos()) {
        arrival.reported = true;
        throw new InstrumentException(Reason.GARBLED, hold.get() + MAY_BE_A_SAMPLE);
      }
      return;
    }
    boolean lastChance = rest >= UNFINISHED_SETTLE_FACTOR * settle.toNanos();
    List<String> warnings = new ArrayList<>();
    List<Spectrum> spectra = List.of();
    Optional<String> fault;
    try {
      if (!lastChance && endsInsideNumber(arrival.path)) {
        return;
      }
      List<ReadNotice> notices = new ArrayList<>();
      spectra =
          Spectra.read(arrival.path, options.withWarnings(warnings::add).withNotices(notices::add));
      fault =
          notices.stream()
              .filter(notice -> notice.kind() == ReadNotice.Kind.INCOMPLETE)
              .map(ReadNotice::toString)
              .findFirst();
    } catch (FileException | SettingException e) {
      fault = Optional.of(ParameterNames.in(e.getMessage()));
    } catch (IOException e) {
      fault = Optional.of(FileErrors.reading(arrival.path, e).getMessage());
    }
    if (Thread.currentThread().isInterrupted()
        || !isUnchanged(arrival)
        || (fault.isPresent() && !lastChance)) {
      return;
    }
    arrival.pending = false;
    if (fault.isPresent()) {
      throw new InstrumentException(Reason.GARBLED, fault.get() + MAY_BE_A_SAMPLE);
    }
    if (arrival.old) {
      warnings.add("its file was there before the folder was watched, and has changed since");
      arrival.old = false;
    }
    Set<Long> earlier = Set.copyOf(arrival.taken);
    for (Spectrum spectrum : spectra) {
      long fingerprint = fingerprint(spectrum);
      if (!earlier.contains(fingerprint)) {
        arrival.taken.add(fingerprint);
        ready.add(warned(spectrum, warnings));
      }
    }
  }

  /** Returns why the writer of a file seems not to have let go of it. */
  private static Optional<String> hold(FolderPoller.Arrival arrival) {
    if (FileRoles.isWorkingName(FolderPoller.name(arrival.path))) {
      return Optional.of(
          Names.printable(arrival.path.toString())
              + " has kept the name of an unfinished file or a backup");
    }
    try (SeekableByteChannel channel = Files.newByteChannel(arrival.path)) {
      channel.read(ByteBuffer.allocate(1));
      // A network share may list a size from its cache. Opening the file gets the true one.
      return channel.size() == arrival.stamp.size()
          ? Optional.empty()
          : Optional.of(
              Names.printable(arrival.path.toString())
                  + " is not of the size that its folder lists");
    } catch (IOException e) {
      return Optional.of(String.valueOf(FileErrors.reading(arrival.path, e).getMessage()));
    }
  }

  private static boolean isUnchanged(FolderPoller.Arrival arrival) {
    try {
      var attributes = Files.readAttributes(arrival.path, BasicFileAttributes.class);
      return FolderPoller.Stamp.of(attributes).equals(arrival.stamp);
    } catch (IOException e) {
      return false;
    }
  }

  /** A text table has no end mark, but a writer that pauses mostly does so inside a line. */
  private static boolean endsInsideNumber(Path file) throws IOException {
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      ByteBuffer tail = ByteBuffer.allocate(TAIL_BYTES);
      channel.position(Math.max(0, channel.size() - TAIL_BYTES)).read(tail);
      String text = new String(tail.array(), 0, tail.position(), StandardCharsets.ISO_8859_1);
      return text.matches("[\\s -~]*[-+0-9.,;eE \\t]");
    }
  }

  private static long fingerprint(Spectrum spectrum) {
    long hash = spectrum.axis().hashCode();
    for (int i = 0; i < spectrum.size(); i++) {
      hash = (hash ^ Double.doubleToLongBits(spectrum.y(i))) * 0x9e3779b97f4a7c15L;
      hash ^= hash >>> 29;
    }
    return hash;
  }

  private static Spectrum warned(Spectrum spectrum, List<String> warnings) {
    Stream<String> earlier = Stream.ofNullable(spectrum.metadata().get(Instrument.WARNINGS));
    return spectrum.withMetadata(
        Instrument.WARNINGS,
        Stream.concat(earlier, warnings.stream().map(ParameterNames::in))
            .collect(Collectors.joining("; ")));
  }
}
