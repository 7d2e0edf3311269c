package io.ident.instrument;

import io.ident.spectrum.Axis;
import io.ident.spectrum.Spectrum;
import io.ident.spectrum.XUnit;
import io.ident.spectrum.YUnit;
import java.io.IOException;
import java.time.Duration;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/**
 * A driver whose devices give what a test has queued. Without that they wait, deaf to interrupts.
 */
final class Scripted implements Driver {
  static final Axis AXIS = Axis.of(new double[] {800, 1000, 1250}, XUnit.NANOMETRE);

  final AtomicInteger scans = new AtomicInteger();
  final AtomicInteger openDevices = new AtomicInteger();
  final Semaphore waiting = new Semaphore(0);
  private final Deque<Supplier<Spectrum>> queued = new ConcurrentLinkedDeque<>();
  private final InstrumentInfo info;

  Scripted(Capability... capabilities) {
    info =
        InstrumentInfo.of("Scripted", "7", capabilities)
            .withFullScale(1000)
            .withIntegrationTimes(Duration.ofNanos(1000), Duration.ofMillis(10));
  }

  Scripted gives(double... counts) {
    return does(() -> Spectrum.of(AXIS, counts).withYUnit(YUnit.COUNTS));
  }

  Scripted does(Supplier<Spectrum> scan) {
    queued.add(scan);
    return this;
  }

  Instrument open(InstrumentSettings settings) {
    return Instrument.open(this, "scripted:", settings);
  }

  @Override
  public Device open(Address address) {
    openDevices.incrementAndGet();
    var closed = new Semaphore(0);
    return new Device() {
      @Override
      public InstrumentInfo info() {
        return info;
      }

      @Override
      public void setIntegrationTime(Duration time) {}

      @Override
      public Spectrum scan(Scan scan) throws IOException {
        scans.incrementAndGet();
        Supplier<Spectrum> next = queued.poll();
        if (next == null) {
          waiting.release();
          closed.acquireUninterruptibly();
          throw new IOException("closed");
        }
        return next.get();
      }

      @Override
      public void close() {
        openDevices.decrementAndGet();
        closed.release();
      }
    };
  }

  @Override
  public String scheme() {
    return "scripted";
  }
}
