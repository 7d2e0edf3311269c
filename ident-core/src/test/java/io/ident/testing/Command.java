package io.ident.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A finished process: its exit status and what it printed. */
public record Command(int status, String out, String err) {
  /** The {@code java} of the JDK that runs the tests. */
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** Runs a main class of the tests' class path in a JVM of its own. */
  public static Command java(Class<?> main, List<String> options, String... arguments) {
    List<String> command = new ArrayList<>(List.of(JAVA));
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return run(new ProcessBuilder(command), "");
  }

  /** Runs a process to its end, with some text as its standard input. */
  public static Command run(ProcessBuilder builder, String input) {
    try {
      Path in = Files.writeString(Files.createTempFile("ident", ".in"), input);
      Path out = Files.createTempFile("ident", ".out");
      Path err = Files.createTempFile("ident", ".err");
      builder.redirectInput(in.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
      Process process = builder.start();
      try {
        assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", builder.command()).isTrue();
        return new Command(process.exitValue(), Files.readString(out), Files.readString(err));
      } finally {
        process.destroyForcibly();
        for (Path file : List.of(in, out, err)) {
          Files.delete(file);
        }
      }
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }
}
