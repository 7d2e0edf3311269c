package io.ident.preprocess.normalization;

import io.ident.kernel.Normalization;
import io.ident.pipeline.Learned;
import io.ident.pipeline.Step;
import io.ident.pipeline.Transform;
import io.ident.spectrum.Grid;
import io.ident.spectrum.YUnit;
import io.ident.text.TextForm;

/** Subtracts the mean of all points and divides by the Euclidean length. */
public record VectorNormalize() implements Step {
  @Override
  public TextForm textForm() {
    return TextForm.of("vector-normalize");
  }

  @Override
  public Transform prepare(Grid input, Learned learned) {
    var output = new Grid(input.axis(), YUnit.PROCESSED);
    return new Transform() {
      @Override
      public Grid output() {
        return output;
      }

      @Override
      public double[] apply(double[] values) {
        return Normalization.centreToUnitLength(values);
      }
    };
  }

  @Override
  public String toString() {
    return textForm().toString();
  }
}
