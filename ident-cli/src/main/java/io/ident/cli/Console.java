package io.ident.cli;

import io.ident.Execution;
import io.ident.print.Names;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/**
 * Where a command prints: results to standard output, as text or JSON, and all else to standard
 * error.
 */
final class Console {
  @Spec private CommandSpec spec;

  @Option(names = "--json", description = "Print one JSON object a line.")
  private boolean json;

  @Option(names = "--progress", description = "Tell of each stage of long work, on standard error.")
  private boolean progress;

  Execution execution() {
    return Execution.allCores()
        .withProgress(
            (stage, done, total) -> {
              if (progress && done == total) {
                spec.commandLine().getErr().println("done: " + Names.printable(stage));
              }
            });
  }

  boolean json() {
    return json;
  }

  void print(Object result) {
    spec.commandLine().getOut().println(result);
  }

  void warn(String warning) {
    spec.commandLine().getErr().println("warning: " + warning);
  }

  /** Reports an error that the command goes on after. */
  void error(String message) {
    spec.commandLine().getErr().println("ident: " + message);
  }
}
