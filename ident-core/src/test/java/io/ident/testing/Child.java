package io.ident.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A JVM of the tests' class path that runs beside the test, until it ends or is killed. */
public final class Child implements AutoCloseable {
  private final Process process;
  private final BufferedReader out;

  public Child(Class<?> main, Object... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Command.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
    Stream.of(arguments).forEach(argument -> command.add(argument.toString()));
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
    out = process.inputReader(StandardCharsets.UTF_8);
  }

  /** How often the tests of a kill repeat it; CI asks for 100. */
  public static int kills() {
    return Integer.getInteger("ident.kills", 10);
  }

  public String readLine() throws IOException {
    return out.readLine();
  }

  /** Kills it without warning, and returns the whole lines that it had still printed. */
  public List<String> kill() throws IOException, InterruptedException {
    assertThat(process.isAlive()).as("it runs until it is killed").isTrue();
    process.toHandle().destroyForcibly();
    process.waitFor();
    var rest = new StringWriter();
    out.transferTo(rest);
    return rest.toString().substring(0, rest.toString().lastIndexOf('\n') + 1).lines().toList();
  }

  public int awaitStatus() throws InterruptedException {
    return process.waitFor();
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
