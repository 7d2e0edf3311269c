package io.ident.instrument.kit;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the threads and, on Linux, the sockets and ports that have appeared since it was made. */
final class Leaks {
  /** Threads that the JVM starts when it likes. */
  private static final Pattern SHARED =
      Pattern.compile("process reaper.*|ForkJoinPool.commonPool.*|Attach Listener");

  private final Set<Thread> threads = Thread.getAllStackTraces().keySet();
  private final List<String> lines = lines();

  /** Returns what is still there after some time to end. */
  List<String> find(Duration patience) throws InterruptedException {
    long start = System.nanoTime();
    while (true) {
      List<String> found = lines();
      lines.forEach(found::remove);
      for (Thread thread : Thread.getAllStackTraces().keySet()) {
        if (!threads.contains(thread) && !SHARED.matcher(thread.getName()).matches()) {
          found.add("thread " + thread.getName());
        }
      }
      if (found.isEmpty() || System.nanoTime() - start > patience.toNanos()) {
        return found;
      }
      Thread.sleep(20);
    }
  }

  private static List<String> lines() {
    List<String> lines = new ArrayList<>();
    for (File open :
        Objects.requireNonNullElse(new File("/proc/self/fd").listFiles(), new File[0])) {
      try {
        String target = Files.readSymbolicLink(open.toPath()).toString();
        if (target.matches("socket:.*|/dev/(tty|pts|hidraw|bus).*")) {
          lines.add(target);
        }
      } catch (IOException e) {
        // It was closed since the listing.
      }
    }
    return lines;
  }
}
