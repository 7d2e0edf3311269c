package io.ident.benchmarks.speed;

import io.ident.format.Spectra;
import io.ident.identity.IdentityMethod;
import io.ident.identity.ThresholdRule;
import io.ident.library.Library;
import io.ident.metric.Metrics;
import io.ident.pipeline.Pipeline;
import io.ident.spectrum.Spectrum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Runs our benchmarks and the peers on the same data, one after the other, and prints the ratios.
 * Arguments choose among the {@link Part}s, and {@code -Dkind=RAMAN} or {@code MID_IR} other
 * spectra.
 */
public final class Comparison {
  private enum Part {
    PAIR,
    SEARCH,
    LARGE,
    BATCH,
    DERIVATIVE,
    WARD,
    REAL,
    JOB,
    START,
    DESIGN,
    NOISE,
    INDEX
  }

  private static final int SMALL = BatchBenchmark.REFERENCES;
  private static final int LARGE = 100_000;
  private static final int BATCH = 10_000;
  private static final int CLUSTERED = 4000;
  private static final int BATCH_HEAP = 1000;
  private static final String IDENTIFY = "SearchBenchmark.identify";
  private static final String HITS_KNOWN = "limit: Ident with its hits known beforehand";

  private final String kind = System.getProperty("kind", "NIR");
  private final Workload workload = new Workload(kind);
  private final Timer timer = new Timer();

  private Comparison() {}

  /** Runs the named parts, or all. */
  public static void main(String[] arguments)
      throws IOException, InterruptedException, RunnerException {
    var comparison = new Comparison();
    System.out.printf(
        Locale.ROOT,
        "JDK %s, %d cores, simulated %s spectra%n",
        Runtime.version(),
        Runtime.getRuntime().availableProcessors(),
        comparison.kind);
    List<Part> parts =
        Stream.of(arguments).map(name -> Part.valueOf(name.toUpperCase(Locale.ROOT))).toList();
    for (Part part : parts.isEmpty() ? List.of(Part.values()) : parts) {
      switch (part) {
        case PAIR -> comparison.pairs();
        case SEARCH -> comparison.small();
        case LARGE -> comparison.large();
        case BATCH -> comparison.batch();
        case DERIVATIVE -> comparison.derivative();
        case WARD -> comparison.ward();
        case REAL -> comparison.real();
        case JOB -> WholeJobs.largeTable();
        case START -> WholeJobs.oneSample();
        case DESIGN -> WholeJobs.design();
        case NOISE -> comparison.noise();
        case INDEX -> Footprint.print(comparison.workload, LARGE / 10, LARGE);
      }
    }
  }

  private void pairs() throws RunnerException {
    for (String metric : List.of("euclidean", "pearson", "canberra", "manhattan")) {
      Map<String, String> parameters = Map.of("metric", metric);
      Map<String, Double> peers = new LinkedHashMap<>();
      peers.put("Commons Math", timer.ours("PairBenchmark.commonsMath", parameters, heapFor(0)));
      if (metric.equals("canberra")) {
        peers.put(
            "a loop that only divides each point",
            timer.ours("PairBenchmark.divisions", parameters, heapFor(0)));
      }
      print(
          "one pair, " + metric, timer.ours("PairBenchmark.ident", parameters, heapFor(0)), peers);
    }
  }

  private double search(int references) throws IOException, InterruptedException, RunnerException {
    Map<String, Double> peers =
        timer.peers(
            "search",
            workload.references(references),
            workload.samples(references, Workload.SAMPLES));
    Map<String, ?> parameters = Map.of("kind", kind, "references", references);
    double ours = timer.ours(IDENTIFY, parameters, heapFor(references));
    peers.put(
        "Ident without the Vector API", timer.plain(IDENTIFY, parameters, heapFor(references)));
    if (references == SMALL) {
      peers.put(
          HITS_KNOWN,
          timer.ours(
              "LimitBenchmark.oneWithHitsKnown",
              Map.of("kind", kind, "count", Workload.SAMPLES),
              heapFor(references)));
    }
    print("one sample, top 10 of " + references, ours, peers);
    return ours;
  }

  private void small() throws IOException, InterruptedException, RunnerException {
    search(SMALL);
    printPruning(workload.method(SMALL), workload.read(workload.samples(SMALL, Workload.SAMPLES)));
  }

  private void large() throws IOException, InterruptedException, RunnerException {
    printGrowth(
        search(LARGE),
        timer.ours(IDENTIFY, Map.of("kind", kind, "references", LARGE / 10), heapFor(LARGE / 10)));
  }

  private void batch() throws IOException, InterruptedException, RunnerException {
    String benchmark = "BatchBenchmark.identifyAll";
    Map<String, Double> peers =
        timer.peers("batch", workload.references(SMALL), workload.samples(SMALL, BATCH));
    Map<String, Double> others = new LinkedHashMap<>(peers);
    String limit = "LimitBenchmark.allWithHitsKnown";
    peers.put(HITS_KNOWN, timer.ours(limit, Map.of("kind", kind, "hits", 10), BATCH_HEAP));
    others.put(HITS_KNOWN, timer.ours(limit, Map.of("kind", kind, "hits", 1), BATCH_HEAP));
    Map<String, ?> parameters = Map.of("kind", kind, "count", BATCH);
    peers.put("Ident without the Vector API", timer.plain(benchmark, parameters, BATCH_HEAP));
    printBatch(BATCH + " samples against " + SMALL, benchmark, BATCH, peers);
    print(
        "the same, verdict and first hit only",
        timer.ours("BatchBenchmark.firstHits", parameters, BATCH_HEAP),
        others);
  }

  private void derivative() throws IOException, InterruptedException, RunnerException {
    Map<String, Double> peers = timer.peers("derivative", workload.samples(SMALL, BATCH));
    peers.put(
        "limit: only copying the spectra",
        timer.ours("LimitBenchmark.copyAll", Map.of("kind", kind), BATCH_HEAP));
    String benchmark = "BatchBenchmark.derivative";
    // In the usual heap, the collector copies most results once more while the batch runs.
    peers.put(
        "Ident in four times the heap",
        timer.ours(benchmark, Map.of("kind", kind, "count", BATCH), 4 * BATCH_HEAP));
    double ours = printBatch("first derivative of " + BATCH, benchmark, BATCH, peers);
    // A tenth of the batch fits in the processor's cache, so growth is also shown beyond it.
    double tenfold =
        timer.ours(benchmark, Map.of("kind", kind, "count", 10 * BATCH), 10 * BATCH_HEAP);
    print("first derivative of " + 10 * BATCH, tenfold, Map.of());
    printGrowth(tenfold, ours);
  }

  private void ward() throws IOException, InterruptedException, RunnerException {
    Map<String, Double> peers = timer.peers("ward", workload.samples(SMALL, CLUSTERED));
    printBatch(
        "distances and Ward linkage of " + CLUSTERED, "BatchBenchmark.ward", CLUSTERED, peers);
  }

  private double printBatch(String work, String benchmark, int count, Map<String, Double> peers)
      throws RunnerException {
    double ours = timer.ours(benchmark, Map.of("kind", kind, "count", count), BATCH_HEAP);
    print(work, ours, peers);
    printGrowth(ours, timer.ours(benchmark, Map.of("kind", kind, "count", count / 10), BATCH_HEAP));
    return ours;
  }

  /** Takes the classic method, and the kind that automatic design chooses for Raman spectra. */
  private void real() throws IOException, InterruptedException, RunnerException {
    Path samplesFile = Workload.realData("search/raman-rruff-specimens/queries.csv");
    List<Spectrum> samples = Spectra.read(samplesFile);
    List<Spectrum> references = Spectra.read(samplesFile.resolveSibling("library.csv"));
    IdentityMethod classic =
        IdentityMethod.of(Library.of(references))
            .withPipeline(Pipeline.parse("vector-normalize"))
            .withThreshold(ThresholdRule.fixed(0.1))
            .withHits(10)
            .calibrate();
    real("real spectra, top 10 of " + references.size(), classic, samplesFile);
    // Whitening needs replicates, so the measurements of other specimens join the references.
    IdentityMethod whitened =
        IdentityMethod.of(Library.of(Stream.concat(references.stream(), samples.stream()).toList()))
            .withPipeline(
                Pipeline.parse("derivative(1, 9) | even-bands(31, 0.7) | vector-normalize"))
            .withMetric(Metrics.parse("whitened"))
            .withThreshold(ThresholdRule.fixed(0.1))
            .withHits(10)
            .calibrate();
    real("the same, whitened", whitened, samplesFile.resolveSibling("queries-raw.csv"));
  }

  private void real(String work, IdentityMethod method, Path samplesFile)
      throws IOException, InterruptedException, RunnerException {
    Path file = Files.createDirectories(Workload.FOLDER).resolve("real.ident");
    method.save(file);
    int references = method.library().groups().size();
    print(
        work,
        timer.ours(
            "RealSpectraBenchmark.identify",
            Map.of("methodFile", file, "samplesFile", samplesFile),
            heapFor(references)),
        timer.peers("product", references, method.grid().axis().size()));
    printPruning(method, Spectra.read(samplesFile));
  }

  private static void printPruning(IdentityMethod method, List<Spectrum> samples) {
    System.out.printf(
        Locale.ROOT,
        "  the bounds leave %.2f %% of the references%n",
        100 * Pruning.shareLeft(method, samples));
  }

  private void noise() throws RunnerException {
    for (int references : List.of(SMALL, 10 * SMALL)) {
      Map<String, ?> parameters = Map.of("kind", Workload.NOISE, "references", references);
      print(
          "white noise, top 10 of " + references,
          timer.ours(IDENTIFY, parameters, heapFor(references)),
          Map.of(
              "Ident's full scan",
              timer.ours("SearchBenchmark.fullScan", parameters, heapFor(references))));
    }
  }

  /** Returns megabytes for the originals and references, with room for the collector. */
  private static int heapFor(int references) {
    return 256 + references / 25;
  }

  static void print(String work, double ours, Map<String, Double> peers) {
    System.out.printf(Locale.ROOT, "%n%-48s %12.5f ms%n", work, 1000 * ours);
    peers.forEach(
        (peer, seconds) ->
            System.out.printf(
                Locale.ROOT,
                "  %-46s %12.5f ms %8.2f x ours%n",
                peer,
                1000 * seconds,
                seconds / ours));
  }

  private static void printGrowth(double whole, double tenth) {
    System.out.printf(Locale.ROOT, "  %.1f times the time of a tenth as many%n", whole / tenth);
  }
}
