package io.ident.preprocess.catalog;

import io.ident.pipeline.Step;
import io.ident.pipeline.StepProvider;
import io.ident.preprocess.axis.Resample;
import io.ident.preprocess.axis.Select;
import io.ident.preprocess.filter.SavitzkyGolay;
import io.ident.preprocess.normalization.VectorNormalize;
import io.ident.text.Arguments;
import java.util.Map;
import java.util.function.Function;

/** The names of the built-in steps. */
public final class BuiltInSteps implements StepProvider {
  @Override
  public Map<String, Function<Arguments, Step>> steps() {
    return Map.of(
        "select", Select::parse,
        "resample", Resample::parse,
        "derivative", SavitzkyGolay::parseDerivative,
        "smooth", SavitzkyGolay::parseSmooth,
        "vector-normalize", arguments -> new VectorNormalize());
  }
}
