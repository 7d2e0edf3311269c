package io.ident.identity;

import static io.ident.testing.Plane.at;
import static io.ident.testing.Plane.group;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.ident.FileException;
import io.ident.metric.Metric;
import io.ident.metric.MetricProvider;
import io.ident.metric.Metrics;
import io.ident.metric.Scorer;
import io.ident.pipeline.Learned;
import io.ident.pipeline.Pipeline;
import io.ident.pipeline.Step;
import io.ident.pipeline.StepProvider;
import io.ident.pipeline.Transform;
import io.ident.spectrum.Grid;
import io.ident.spectrum.Spectrum;
import io.ident.testing.Plane;
import io.ident.text.Arguments;
import io.ident.text.TextForm;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A third party's step and metric, installed in a class loader of their own. */
public class PluginTest {
  private static final AtomicInteger LESSONS = new AtomicInteger();

  /** Divides by the library's greatest value, and squares. */
  record Square() implements Step {
    @Override
    public TextForm textForm() {
      return TextForm.of("square");
    }

    @Override
    public Learned learn(List<Spectrum> spectra) {
      LESSONS.incrementAndGet();
      return Learned.nothing()
          .with(
              "top",
              new double[] {spectra.stream().mapToDouble(each -> each.y(3)).max().orElseThrow()});
    }

    @Override
    public Transform prepare(Grid input, Learned learned) {
      double top = learned.vector("top")[0];
      return new Transform() {
        @Override
        public Grid output() {
          return input;
        }

        @Override
        public double[] apply(double[] values) {
          return Arrays.stream(values).map(y -> y * y / top).toArray();
        }
      };
    }
  }

  /** The difference in the last point, over the number of originals. */
  record LastPoint() implements Metric {
    @Override
    public TextForm textForm() {
      return TextForm.of("last-point");
    }

    @Override
    public Learned learn(List<Spectrum> references, IntFunction<List<Spectrum>> originals) {
      LESSONS.incrementAndGet();
      return Learned.nothing().with("count", new double[] {originals.apply(0).size()});
    }

    @Override
    public Scorer prepare(List<Spectrum> references, Learned learned) {
      return values ->
          references.stream()
              .mapToDouble(each -> Math.abs(each.y(3) - values[3]) / learned.vector("count")[0])
              .toArray();
    }
  }

  /** The vendor's entry point. */
  public static class Vendor implements StepProvider, MetricProvider {
    @Override
    public Map<String, Function<Arguments, Step>> steps() {
      return Map.of("square", arguments -> new Square());
    }

    @Override
    public Map<String, Function<Arguments, Metric>> metrics() {
      return Map.of("last-point", arguments -> new LastPoint());
    }
  }

  /** Another vendor, with the same names. */
  public static class Rival extends Vendor {}

  @TempDir Path folder;

  private final IdentityPlan plan =
      Plane.plan(group("A", 0, 2, 4))
          .withPipeline(Pipeline.of(new Square()))
          .withMetric(new LastPoint());

  private void installed(String providers, Runnable action) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(StepProvider.class.getName()), providers);
    Files.writeString(services.resolve(MetricProvider.class.getName()), providers);
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
      Thread.currentThread().setContextClassLoader(loader);
      action.run();
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  @Test
  void whatWasLearntIsStoredAndNotLearntAgain() throws IOException {
    IdentityMethod method = plan.calibrate();
    Path file = folder.resolve("method.ident");
    installed(
        "no.such.Provider\n" + Vendor.class.getName(),
        () -> {
          method.save(file);
          int lessons = LESSONS.get();
          IdentityResult result =
              IdentityMethod.load(file).withThreshold(ThresholdRule.maxHit()).identify(at(0, 5));
          assertThat(result).isEqualTo(method.identify(at(0, 5)));
          assertThat(result.hits().get(0).distance()).isEqualTo((25 - 9) / 4.0 / 2);
          assertThat(LESSONS).hasValue(lessons);
          assertThatThrownBy(() -> Pipeline.parse("cube"))
              .hasMessageContainingAll("installed: square", "no.such.Provider");
        });
    assertThatThrownBy(() -> IdentityMethod.load(file))
        .isInstanceOf(FileException.class)
        .hasMessageContainingAll("cannot be used here", "unknown step 'square'");
  }

  @Test
  void aMethodThatCouldNotBeLoadedDoesNotReplaceAFile() throws IOException {
    Path file = Files.writeString(folder.resolve("method.ident"), "old");
    assertThatThrownBy(() -> plan.calibrate().save(file))
        .hasMessageContainingAll("not saved", "unknown step 'square'");
    assertThat(file).hasContent("old");
  }

  @Test
  void aNameThatTwoProvidersClaimIsRefused() throws IOException {
    installed(
        Vendor.class.getName() + "\n" + Rival.class.getName(),
        () ->
            assertThatThrownBy(() -> Metrics.parse("last-point"))
                .hasMessageContaining("installed twice"));
  }

  @Test
  void theReferenceIsTheProcessedMeanOrTheMeanOfTheProcessed() {
    assertThat(plan.calibrate().level("main").references().get(0).y(3)).isEqualTo(9 / 4.0);
    assertThat(
            plan.withAveraging(Averaging.PROCESSED)
                .calibrate()
                .level("main")
                .references()
                .get(0)
                .y(3))
        .isEqualTo((4 + 16) / 2.0 / 4);
  }
}
