package io.ident.pipeline;

import io.ident.SettingException;
import io.ident.SpectrumException;
import io.ident.plugin.Catalog;
import io.ident.plugin.Plugins;
import io.ident.spectrum.Grid;
import io.ident.spectrum.Spectrum;
import io.ident.text.TextForm;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An ordered list of preprocessing steps. Two pipelines are equal when their text forms are. */
public final class Pipeline {
  private static final TextForm NONE = TextForm.of("none");

  private final List<Step> steps;

  private Pipeline(List<Step> steps) {
    this.steps = List.copyOf(steps);
  }

  /** Returns the pipeline of these steps. One without steps leaves spectra as they are. */
  public static Pipeline of(Step... steps) {
    return of(List.of(steps));
  }

  /** Returns the pipeline of these steps. */
  public static Pipeline of(List<Step> steps) {
    return new Pipeline(steps);
  }

  /**
   * Parses a text form such as {@code derivative(order=1, points=9) | vector-normalize}, or {@code
   * none}.
   *
   * @throws SettingException if it is malformed or names a step that is not installed
   */
  public static Pipeline parse(String text) {
    List<TextForm> forms = text.isBlank() ? List.of(NONE) : TextForm.parseChain(text);
    if (forms.equals(List.of(NONE))) {
      return of();
    }
    Catalog<Step> catalog =
        new Catalog<Step>("step", Map.of())
            .including(
                Plugins.load(
                    StepProvider.class, loader -> ServiceLoader.load(StepProvider.class, loader)),
                StepProvider::steps);
    return of(forms.stream().map(catalog::create).toList());
  }

  /** Returns the steps. */
  public List<Step> steps() {
    return steps;
  }

  /** Returns this pipeline with one more step at its end. */
  public Pipeline then(Step step) {
    return of(Stream.concat(steps.stream(), Stream.of(step)).toList());
  }

  /** Processes one spectrum on its own grid. A step that learns has only this spectrum. */
  public Spectrum apply(Spectrum spectrum) {
    return fit(List.of(spectrum)).apply(spectrum);
  }

  /** Fits the steps to spectra, on the grid {@linkplain Grid#commonTo(List) common to} them. */
  public FittedPipeline fit(List<Spectrum> spectra) {
    return fit(spectra, Grid.commonTo(spectra));
  }

  /**
   * Fits the steps to spectra on a given grid.
   *
   * @throws SettingException if a step makes no sense for them
   * @throws SpectrumException if a step learns, and a spectrum cannot be processed up to it
   */
  public FittedPipeline fit(List<Spectrum> spectra, Grid grid) {
    var fitted = new FittedPipeline(grid);
    for (Step step : steps) {
      fitted = fitted.then(step, step.learn(new ProcessedOnDemand(spectra, fitted)));
    }
    return fitted;
  }

  /**
   * Rebuilds a fitted pipeline from its {@linkplain FittedPipeline#learned learnt values}.
   *
   * @throws SettingException if they do not belong to these steps
   */
  public FittedPipeline restore(Grid grid, List<Learned> learned) {
    if (learned.size() != steps.size()) {
      throw new SettingException("the learnt values are not those of " + this);
    }
    var fitted = new FittedPipeline(grid);
    for (int i = 0; i < steps.size(); i++) {
      fitted = fitted.then(steps.get(i), learned.get(i));
    }
    return fitted;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Pipeline && toString().equals(other.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  /** Returns the text form. */
  @Override
  public String toString() {
    return steps.isEmpty()
        ? NONE.toString()
        : steps.stream().map(step -> step.textForm().toString()).collect(Collectors.joining(" | "));
  }
}
