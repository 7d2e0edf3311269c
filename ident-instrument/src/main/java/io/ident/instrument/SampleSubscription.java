package io.ident.instrument;

import io.ident.spectrum.Spectrum;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;

/** Measures for one subscriber while it has demand, and holds no thread while it has none. */
final class SampleSubscription implements Flow.Subscription {
  private final Flow.Subscriber<? super Spectrum> subscriber;
  private final Executor executor;
  private final CompletableFuture<Boolean> cancellation;
  private final Function<CompletableFuture<?>, Optional<Spectrum>> source;
  private final AtomicLong demand = new AtomicLong();

  /** Calls for a pass over the demand. Whoever raises it from 0 owns the subscriber's signals. */
  private final AtomicInteger calls = new AtomicInteger(1);

  private volatile boolean ended;
  private volatile boolean misused;

  SampleSubscription(
      Flow.Subscriber<? super Spectrum> subscriber,
      Executor executor,
      CompletableFuture<Boolean> cancellation,
      Function<CompletableFuture<?>, Optional<Spectrum>> source) {
    this.subscriber = Objects.requireNonNull(subscriber);
    this.executor = executor;
    this.cancellation = cancellation;
    this.source = source;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // Its failures go to the subscriber.
  void start() {
    subscriber.onSubscribe(this);
    cancellation.thenRun(this::call);
    launch();
  }

  @Override
  public void request(long count) {
    if (count <= 0) {
      misused = true;
    } else {
      demand.updateAndGet(open -> open + count < 0 ? Long.MAX_VALUE : open + count);
    }
    call();
  }

  @Override
  public void cancel() {
    ended = true;
    cancellation.complete(true);
  }

  private void call() {
    if (!ended && calls.getAndIncrement() == 0) {
      launch();
    }
  }

  private void launch() {
    try {
      executor.execute(this::drain);
    } catch (RejectedExecutionException e) {
      end(() -> subscriber.onError(e));
    }
  }

  private void drain() {
    for (int seen = calls.get(); seen > 0; seen = calls.addAndGet(-seen)) {
      while (!ended && (misused || cancellation.isDone() || demand.get() > 0)) {
        signal();
      }
    }
  }

  private void signal() {
    Optional<Spectrum> next;
    try {
      if (misused) {
        throw new IllegalArgumentException("a subscriber must request 1 or more");
      }
      next = cancellation.isDone() ? Optional.empty() : source.apply(cancellation);
    } catch (RuntimeException e) {
      end(() -> subscriber.onError(e));
      return;
    }
    if (next.isEmpty()) {
      end(subscriber::onComplete);
    } else {
      demand.decrementAndGet();
      subscriber.onNext(next.get());
    }
  }

  private void end(Runnable lastSignal) {
    if (!ended) {
      cancel();
      lastSignal.run();
    }
  }
}
