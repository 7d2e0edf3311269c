package io.ident.benchmarks.speed;

import io.ident.Execution;
import io.ident.format.Spectra;
import io.ident.internal.math.RobustStatistics;
import io.ident.simulation.Simulator;
import io.ident.simulation.Technique;
import io.ident.spectrum.Spectrum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Times commands from start to exit, beside a Python script or the released commit. */
final class WholeJobs {
  private static final int POINTS = 1024;
  private static final int GROUPS = 1000;
  private static final int ORIGINALS_PER_GROUP = 3;
  private static final int SAMPLES = 10_000;
  private static final int LARGE_JOB_RUNS = 5;
  private static final int SMALL_JOB_RUNS = 15;

  private static final Path ROOT = Workload.besideJar("../..").normalize();
  private static final Path OUTPUT = Workload.FOLDER.resolve("output.txt");

  /** A command that must print at least so many lines. */
  private record Side(String name, int minLines, List<String> command) {
    double run() throws IOException, InterruptedException {
      double seconds = Timer.run(OUTPUT, command);
      if (Files.readAllLines(OUTPUT).size() < minLines) {
        throw new IOException("results are missing: " + String.join(" ", command));
      }
      return seconds;
    }
  }

  private WholeJobs() {}

  static void largeTable() throws IOException, InterruptedException {
    Path library = Workload.FOLDER.resolve("job-library.csv");
    Path samples = Workload.FOLDER.resolve("job-samples.csv");
    Path method = Workload.FOLDER.resolve("job.ident");
    Path references = Workload.FOLDER.resolve("job-references.npz");
    if (!Files.exists(method)) {
      Files.createDirectories(Workload.FOLDER);
      Simulator simulator = Simulator.of(Technique.NIR, 1).withPoints(POINTS);
      write(
          library,
          GROUPS * ORIGINALS_PER_GROUP,
          i -> simulator.material("material " + i % GROUPS).measure(1 + i / GROUPS, 1));
      write(
          samples,
          SAMPLES,
          i -> simulator.material(Workload.materialOfSample(i, GROUPS)).measure(4, i));
      // Both sides get their references ready-made.
      Timer.run(OUTPUT, script("prepare", library, references));
      Timer.run(
          OUTPUT,
          ident(
              ROOT,
              "build",
              library,
              "--preprocess",
              "vector-normalize",
              "--threshold",
              "fixed(0.1)",
              "--force",
              "-o",
              method));
    }
    Path oneSample = Workload.FOLDER.resolve("job-sample.csv");
    try (Stream<String> lines = Files.lines(samples)) {
      Files.write(oneSample, lines.limit(2).toList());
    }
    compare(
        "identify --json, " + SAMPLES + " spectra, start to exit",
        LARGE_JOB_RUNS,
        new Side(
            "Ident", SAMPLES, ident(ROOT, "identify", "--json", "--hits", 10, method, samples)),
        new Side("a pandas and NumPy script", SAMPLES, script("identify", references, samples)),
        new Side(
            "limit: Ident on the first spectrum alone",
            1,
            ident(ROOT, "identify", "--json", "--hits", 10, method, oneSample)));
  }

  private static void write(Path table, int count, IntFunction<Spectrum> spectrum) {
    Spectra.write(
        Execution.allCores().map("spectra", count, i -> sixDecimals(spectrum.apply(i))), table);
  }

  private static Spectrum sixDecimals(Spectrum spectrum) {
    return spectrum.withValues(
        spectrum.axis(), Arrays.stream(spectrum.y()).map(y -> Math.rint(y * 1e6) / 1e6).toArray());
  }

  /** Both sides use the method that the released commit designs, as only it opens in both. */
  static void oneSample() throws IOException, InterruptedException {
    Path set = Workload.realData("identity/nir-pharma-powders");
    Path method = Files.createDirectories(Workload.FOLDER).resolve("pharma.ident");
    Path sample = Workload.FOLDER.resolve("pharma-sample.csv");
    Spectra.write(Spectra.read(set.resolve("test.csv")).subList(0, 1), sample);
    if (!Files.exists(method)) {
      Timer.run(
          OUTPUT, ident(released(), "build", set.resolve("library.csv"), "--auto", "-o", method));
    }
    Object[] arguments = {"identify", "--json", method, sample};
    compare(
        "identify of one sample, start to exit",
        SMALL_JOB_RUNS,
        new Side("Ident", 1, ident(ROOT, arguments)),
        new Side("the released commit", 1, ident(released(), arguments)));
  }

  static void design() throws IOException, InterruptedException {
    Path library = Workload.realData("identity/raman-minerals-rruff/library.csv");
    Object[] arguments = {
      "build", library, "--auto", "-o", Workload.FOLDER.resolve("minerals.ident")
    };
    compare(
        "build --auto on the minerals, start to exit",
        1,
        new Side("Ident", 1, ident(ROOT, arguments)),
        new Side("the released commit", 1, ident(released(), arguments)));
  }

  /**
   * Runs the sides in turn, so that a change of the machine's load meets all. Ours is the first.
   */
  private static void compare(String work, int runs, Side... sides)
      throws IOException, InterruptedException {
    // The launcher's first run prepares the later ones.
    Timer.run(OUTPUT, ident(ROOT, "--version"));
    double[][] seconds = new double[sides.length][runs];
    for (int run = 0; run < runs; run++) {
      for (int side = 0; side < sides.length; side++) {
        seconds[side][run] = sides[side].run();
      }
    }
    Map<String, Double> others = new LinkedHashMap<>();
    for (int side = 1; side < sides.length; side++) {
      others.put(sides[side].name, RobustStatistics.median(seconds[side]));
    }
    Comparison.print(work, RobustStatistics.median(seconds[0]), others);
  }

  /** Returns a checkout of the released commit, which its own launcher has built. */
  private static Path released() throws IOException, InterruptedException {
    String commit = Files.readString(ROOT.resolve(".ci/released")).strip();
    Path folder = Workload.FOLDER.resolve("released-" + commit);
    if (!Files.exists(folder.resolve("ident-cli/target/ident.jar"))) {
      Path archive = Files.createDirectories(folder).resolve("source.tar");
      Timer.run(
          OUTPUT,
          List.of("git", "-C", ROOT.toString(), "archive", "-o", archive.toString(), commit));
      Timer.run(OUTPUT, List.of("tar", "-xf", archive.toString(), "-C", folder.toString()));
      Timer.run(OUTPUT, ident(folder, "--version"));
    }
    return folder;
  }

  private static List<String> ident(Path checkout, Object... arguments) {
    return Timer.words(List.of(checkout.resolve("bin/ident")), arguments);
  }

  private static List<String> script(Object... arguments) throws IOException {
    return Timer.python("job.py", arguments);
  }
}
