package io.ident.instrument;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ident.CancelledException;
import io.ident.instrument.InstrumentException.Reason;
import io.ident.spectrum.Spectrum;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(300)
class ControlTest {
  private final Scripted driver = new Scripted();
  private final Instrument instrument = driver.open(InstrumentSettings.defaults());
  private final BlockingQueue<Object> signals = new LinkedBlockingQueue<>();

  @AfterEach
  void nothingStaysOpen() {
    instrument.close();
    assertThat(driver.openDevices).hasValue(0);
  }

  private Flow.Subscription subscribe(Executor executor) {
    instrument
        .publisher(executor)
        .subscribe(
            new Flow.Subscriber<>() {
              @Override
              public void onSubscribe(Flow.Subscription subscription) {
                signals.add(subscription);
              }

              @Override
              public void onNext(Spectrum sample) {
                signals.add(sample.name());
              }

              @Override
              public void onError(Throwable failure) {
                signals.add(failure.getClass());
              }

              @Override
              public void onComplete() {
                signals.add("complete");
              }
            });
    return (Flow.Subscription) signals.remove();
  }

  @Test
  void aDriverThatIgnoresInterruptsStillTimesOut() {
    instrument.configure(InstrumentSettings.defaults().withTimeout(Duration.ofMillis(20)));
    assertThatThrownBy(instrument::measure).hasMessageContaining("did not end within");
    instrument.configure(InstrumentSettings.defaults());
    driver.gives(1, 2, 3);
    assertThat(instrument.measure().y()).containsExactly(1, 2, 3);
  }

  @Test
  void anOpeningThatEndsTooLateIsClosed() throws InterruptedException {
    var entered = new Semaphore(0);
    var closed = new Semaphore(0);
    Driver slow =
        new Driver() {
          @Override
          public String scheme() {
            return "slow";
          }

          @Override
          public Device open(Address address) {
            entered.release();
            while (!Thread.interrupted()) {
              LockSupport.park();
            }
            return new Device() {
              @Override
              public InstrumentInfo info() {
                return InstrumentInfo.of("slow", "");
              }

              @Override
              public Spectrum scan(Scan scan) {
                throw new AssertionError();
              }

              @Override
              public void close() {
                closed.release();
              }
            };
          }
        };
    var hasty = InstrumentSettings.defaults().withTimeout(Duration.ofMillis(50));
    while (!entered.tryAcquire()) {
      assertThatThrownBy(() -> Instrument.open(slow, "slow:", hasty))
          .hasMessageContaining("opening did not end");
    }
    closed.acquire();
  }

  @Test
  void aBugInTheDriverIsATypedError() {
    driver.does(() -> Spectrum.of(Scripted.AXIS, new double[-driver.scans.get()])).gives(1, 2, 3);
    assertThatThrownBy(instrument::measure)
        .hasCauseInstanceOf(NegativeArraySizeException.class)
        .hasFieldOrPropertyWithValue("reason", Reason.DRIVER_FAILED);
    assertThat(instrument.measure().y()).containsExactly(1, 2, 3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"interrupt", "close"})
  void aWaitingMeasurementIsCancelledBy(String means) throws InterruptedException {
    var thread =
        new Thread(
            () -> {
              try {
                instrument.measure();
              } catch (CancelledException e) {
                signals.add(Thread.currentThread().isInterrupted());
              }
            });
    thread.start();
    driver.waiting.acquire();
    if (means.equals("close")) {
      instrument.close();
    } else {
      thread.interrupt();
    }
    thread.join();
    assertThat(signals).containsExactly(means.equals("interrupt"));
  }

  @Test
  void threadsTakeTurnsSoScansAreNotMixed() {
    instrument.configure(InstrumentSettings.defaults().withScans(2));
    IntStream.range(0, 80).forEach(i -> driver.gives(i, 0, 0));
    assertThat(
            IntStream.range(0, 40).parallel().mapToDouble(i -> instrument.measure().y(0)).sorted())
        .isEqualTo(IntStream.range(0, 40).mapToObj(i -> 2 * i + 0.5).toList());
  }

  @Test
  void aStreamMeasuresOnlyWhatIsTaken() {
    driver.gives(1, 2, 3).gives(1, 2, 3).gives(1, 2, 3);
    assertThat(instrument.stream().limit(2).toList()).hasSize(2);
    assertThat(driver.scans).hasValue(2);
  }

  @Test
  void aPublisherMeasuresOnlyWhatIsRequested() {
    driver.gives(1, 2, 3).gives(1, 2, 3).gives(1, 2, 3).gives(1, 2, 3);
    Flow.Subscription subscription = subscribe(Runnable::run);
    assertThat(driver.scans).hasValue(0);
    subscription.request(2);
    subscription.request(1);
    instrument.close();
    assertThat(signals).containsExactly("sample 1", "sample 2", "sample 3", "complete");
  }

  @Test
  void aSubscriptionEndsWithItsFirstFaultOrMisuse() {
    driver.gives(1, 2, 3).does(() -> null).gives(1, 2, 3);
    subscribe(Runnable::run).request(Long.MAX_VALUE);
    assertThat(signals).containsExactly("sample 1", InstrumentException.class);
    signals.clear();
    subscribe(Runnable::run).request(0);
    assertThat(signals).containsExactly(IllegalArgumentException.class);
  }

  @Test
  void cancellingASubscriptionStopsItsMeasurementAlone() throws InterruptedException {
    Flow.Subscription subscription = subscribe(work -> new Thread(work).start());
    subscription.request(1);
    driver.waiting.acquire();
    subscription.cancel();
    driver.gives(1, 2, 3);
    assertThat(instrument.measure().y()).containsExactly(1, 2, 3);
    assertThat(signals).isEmpty();
  }
}
