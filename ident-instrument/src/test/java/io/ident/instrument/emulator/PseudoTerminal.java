package io.ident.instrument.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import io.ident.testing.RealData;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** A real pseudo-terminal, made by socat, with an emulator at its other end. */
public final class PseudoTerminal implements AutoCloseable {
  private final Path port;
  private final Process socat;

  public PseudoTerminal(Path folder, Emulator emulator) throws IOException, InterruptedException {
    boolean installed =
        Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
            .anyMatch(entry -> new File(entry, "socat").canExecute());
    RealData.require(installed, "socat is needed to make a pseudo-terminal");
    port = folder.resolve("port");
    socat =
        new ProcessBuilder(
                "socat",
                "-t0",
                "TCP:" + emulator.hostAndPort() + ",nodelay",
                "PTY,rawer,link=" + port)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    while (!Files.exists(port)) {
      assertThat(socat.isAlive()).as("socat runs").isTrue();
      Thread.sleep(5);
    }
  }

  public Path port() {
    return port;
  }

  @Override
  public void close() {
    socat.destroy();
    socat.onExit().join();
  }
}
