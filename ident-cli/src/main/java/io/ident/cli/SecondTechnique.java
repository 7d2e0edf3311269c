package io.ident.cli;

import io.ident.SettingException;
import io.ident.SpectrumException;
import io.ident.identity.Expectation;
import io.ident.identity.IdentityMethod;
import io.ident.identity.Judgement;
import io.ident.identity.MethodChain;
import io.ident.identity.Refusal;
import io.ident.report.Report;
import io.ident.spectrum.Spectrum;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options for a second method, which decides what the first leaves open. */
final class SecondTechnique {
  @Option(
      names = "--then",
      paramLabel = "METHOD",
      description = "A second method, such as Raman after NIR, for samples that are not unique.")
  private @Nullable Path methodFile;

  @Option(
      names = "--then-input",
      paramLabel = "INPUT",
      description = "Its spectra, matched by sample name. May be repeated.")
  private List<Path> inputs = new ArrayList<>();

  boolean isGiven() {
    return methodFile != null || !inputs.isEmpty();
  }

  List<Judgement> judgeAll(
      IdentityMethod first, List<Spectrum> samples, Expectation expectation, Console console) {
    if (methodFile == null || inputs.isEmpty()) {
      throw new SettingException("--then and --then-input go together");
    }
    MethodChain chain = MethodChain.of(first, IdentityMethod.load(methodFile));
    // The options for reading describe the first technique's files, not these.
    Map<String, List<Spectrum>> byName =
        new InputOptions()
            .read(inputs, console).stream().collect(Collectors.groupingBy(Spectrum::name));
    Map<String, Long> uses =
        samples.stream().collect(Collectors.groupingBy(Spectrum::name, Collectors.counting()));
    return console
        .execution()
        .map(
            "samples",
            samples.size(),
            index -> {
              Spectrum sample = samples.get(index);
              try {
                return chain.judge(sample, () -> partner(sample, byName, uses), expectation);
              } catch (SpectrumException e) {
                return new Refusal(sample.name(), e.getMessage());
              }
            });
  }

  Report named(Report report) {
    return methodFile == null
        ? report
        : report.withFact(
            "Second method", methodFile + ", SHA-256 " + IdentityMethod.load(methodFile).hash());
  }

  private static Spectrum partner(
      Spectrum sample, Map<String, List<Spectrum>> byName, Map<String, Long> uses) {
    List<Spectrum> partners = byName.getOrDefault(sample.name(), List.of());
    if (partners.isEmpty()) {
      throw sample.refusal("it is not unique, and --then-input has no spectrum of this name");
    }
    if (partners.size() > 1 || uses.getOrDefault(sample.name(), 0L) > 1) {
      throw sample.refusal("it is not unique, and its name is used twice, so it cannot be matched");
    }
    return partners.get(0);
  }
}
