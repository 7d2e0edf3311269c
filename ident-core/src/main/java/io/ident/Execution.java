package io.ident;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Where long work runs, and who hears of its progress. Results never depend on it. The calling
 * thread always takes part; interrupting it ends the work with a {@link CancelledException}.
 */
public final class Execution {
  /** Hears how far long work has come. Calls never overlap, but may come from any worker thread. */
  @FunctionalInterface
  public interface Progress {
    /** Tells that {@code done} of the {@code total} items of a stage are finished. */
    void advanced(String stage, int done, int total);
  }

  private static final Progress SILENT = (stage, done, total) -> {};

  private final @Nullable Executor executor;
  private final int threads;
  private final Progress progress;

  private Execution(@Nullable Executor executor, int threads, Progress progress) {
    this.executor = executor;
    this.threads = threads;
    this.progress = progress;
  }

  /** Returns the default: a thread a core, none of which outlives the call that it works for. */
  public static Execution allCores() {
    return new Execution(null, Runtime.getRuntime().availableProcessors(), SILENT);
  }

  /** Returns an execution that uses the calling thread alone. */
  public static Execution callingThread() {
    return new Execution(null, 1, SILENT);
  }

  /** Returns an execution that starts no thread: its helpers are tasks on the given executor. */
  public static Execution on(Executor executor) {
    int cores = Runtime.getRuntime().availableProcessors();
    return new Execution(Objects.requireNonNull(executor), Math.max(2, cores), SILENT);
  }

  /** Returns this execution with a progress listener. */
  public Execution withProgress(Progress listener) {
    return new Execution(executor, threads, Objects.requireNonNull(listener));
  }

  /**
   * Computes {@code item} for 0 to {@code count - 1} and returns the results in that order. If
   * items throw, the exception of the lowest is passed on, as a plain loop would do.
   *
   * @throws CancelledException if the calling thread is interrupted
   */
  public <T> List<T> map(String stage, int count, IntFunction<T> item) {
    return new SharedLoop<>(stage, count, item, progress).run(executor, threads);
  }
}
