package io.ident;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** One loop whose items are claimed in order by the calling thread and its helpers. */
final class SharedLoop<T> {
  private final String stage;
  private final int count;
  private final IntFunction<T> item;
  private final Execution.Progress progress;
  private final Thread caller = Thread.currentThread();

  // Guarded by this.
  private final List<T> results;
  private int next;
  private int running;
  private int done;
  private int firstFailed = Integer.MAX_VALUE;
  private @Nullable Throwable failure;

  SharedLoop(String stage, int count, IntFunction<T> item, Execution.Progress progress) {
    this.stage = stage;
    this.count = count;
    this.item = item;
    this.progress = progress;
    this.results = new ArrayList<>(Collections.nCopies(count, null));
  }

  List<T> run(@Nullable Executor executor, int threads) {
    List<Thread> started = new ArrayList<>();
    for (int helper = 1; helper < Math.min(threads, count); helper++) {
      if (executor == null) {
        var thread = new Thread(this::work, "ident-worker");
        thread.start();
        started.add(thread);
      } else {
        try {
          executor.execute(this::work);
        } catch (RejectedExecutionException busy) {
          break; // The calling thread does their share.
        }
      }
    }
    work();
    if (awaitHelpers(started)) {
      caller.interrupt();
    }
    return outcome();
  }

  private void work() {
    int index = claim();
    while (index >= 0) {
      try {
        index = recordAndClaim(index, item.apply(index));
      } catch (Throwable thrown) {
        fail(index, thrown);
        return;
      }
    }
  }

  private synchronized int claim() {
    if (failure != null || next == count || caller.isInterrupted()) {
      next = count;
      return -1;
    }
    running++;
    return next++;
  }

  /** Takes the lock once an item: on short items the threads would otherwise queue for it. */
  private synchronized int recordAndClaim(int index, T result) {
    results.set(index, result);
    progress.advanced(stage, ++done, count);
    release();
    return claim();
  }

  private synchronized void fail(int index, Throwable thrown) {
    if (index < firstFailed) {
      firstFailed = index;
      failure = thrown;
    }
    release();
  }

  private synchronized void release() {
    if (--running == 0) {
      notifyAll();
    }
  }

  /**
   * Waits for items in flight, not for tasks: one still queued on a busy executor may never start.
   * Returns whether an interrupt was swallowed meanwhile.
   */
  private boolean awaitHelpers(List<Thread> started) {
    boolean interrupted = false;
    while (true) {
      try {
        synchronized (this) {
          while (running > 0) {
            wait();
          }
        }
        for (Thread thread : started) {
          thread.join();
        }
        return interrupted;
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
  }

  private synchronized List<T> outcome() {
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure != null) {
      throw new IllegalStateException(failure);
    }
    if (done < count) {
      throw new CancelledException("interrupted after " + done + " of " + count + ": " + stage);
    }
    return Collections.unmodifiableList(results);
  }
}
