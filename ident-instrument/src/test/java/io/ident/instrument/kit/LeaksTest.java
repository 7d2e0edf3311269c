package io.ident.instrument.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;

class LeaksTest {
  @Test
  void aThreadAndASocketThatStayAreFound() throws Exception {
    // With its first socket, the JDK opens one that it keeps.
    new ServerSocket(0, 1, InetAddress.getLoopbackAddress()).close();
    var leaks = new Leaks();
    var release = new Semaphore(0);
    new Thread(release::acquireUninterruptibly, "forgotten").start();
    try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      List<String> found = leaks.find(Duration.ZERO);
      assertThat(found).contains("thread forgotten");
      if (Files.isDirectory(Path.of("/proc/self/fd"))) {
        assertThat(found).as("%s", socket).anyMatch(leak -> leak.startsWith("socket:"));
      }
    } finally {
      release.release();
    }
    assertThat(leaks.find(Duration.ofSeconds(20))).isEmpty();
  }
}
