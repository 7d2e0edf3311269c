package io.ident;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExecutionTest {
  @Test
  void resultsComeInOrderAndNoThreadIsLeft() {
    Set<Thread> workers = Collections.synchronizedSet(new HashSet<>());
    List<Integer> progress = new ArrayList<>();
    List<Integer> results =
        Execution.allCores()
            .withProgress((stage, done, total) -> progress.add(done))
            .map(
                "squares",
                500,
                i -> {
                  workers.add(Thread.currentThread());
                  return i * i;
                });
    assertThat(results).isEqualTo(IntStream.range(0, 500).map(i -> i * i).boxed().toList());
    assertThat(progress).isEqualTo(IntStream.rangeClosed(1, 500).boxed().toList());
    assertThat(workers).filteredOn(Thread::isAlive).isSubsetOf(Thread.currentThread());
  }

  @Test
  void theFirstFailureInOrderIsPassedOn() {
    assertThatThrownBy(() -> Execution.allCores().map("items", 100, i -> i < 40 ? i : fail(i)))
        .hasMessage("item 40");
  }

  private static int fail(int item) {
    if (item >= 0) {
      throw new SettingException("item " + item);
    }
    return item;
  }

  @Test
  void anExecutorThatNeverGetsRoundToItsTasksDoesNotBlockTheCaller() {
    List<Runnable> queued = new ArrayList<>();
    assertThat(Execution.on(queued::add).map("items", 3, i -> i)).containsExactly(0, 1, 2);
    assertThat(queued).isNotEmpty();
  }

  @Test
  void anInterruptStopsTheWorkAndKeepsTheFlag() {
    Execution interrupting =
        Execution.callingThread()
            .withProgress((stage, done, total) -> Thread.currentThread().interrupt());
    assertThatThrownBy(() -> interrupting.map("items", 9, i -> i))
        .isInstanceOf(CancelledException.class)
        .hasMessageContaining("1 of 9");
    assertThat(Thread.interrupted()).isTrue();
  }
}
