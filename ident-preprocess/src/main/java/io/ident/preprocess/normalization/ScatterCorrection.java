package io.ident.preprocess.normalization;

import io.ident.SettingException;
import io.ident.SpectrumException;
import io.ident.algebra.Rows;
import io.ident.kernel.Kernels;
import io.ident.kernel.Normalization;
import io.ident.pipeline.Learned;
import io.ident.pipeline.Step;
import io.ident.pipeline.Transform;
import io.ident.preprocess.parts.Domain;
import io.ident.preprocess.parts.Polynomials;
import io.ident.preprocess.parts.Transforms;
import io.ident.spectrum.Grid;
import io.ident.spectrum.Spectrum;
import io.ident.text.TextForm;
import java.util.List;

/**
 * Fits a spectrum as b times the library's mean plus a polynomial in x, subtracts the polynomial
 * and divides by b. Order 0 is MSC, and any other EMSC.
 */
public record ScatterCorrection(int order) implements Step {
  public ScatterCorrection {
    Domain.requireWithin("emsc: order", order, 0, Polynomials.HIGHEST_DEGREE);
  }

  @Override
  public TextForm textForm() {
    return order == 0 ? TextForm.of("msc") : TextForm.of("emsc").with("order", order);
  }

  @Override
  public Learned learn(List<Spectrum> spectra) {
    return Learned.nothing().with("mean", Rows.mean(Rows.of(spectra)));
  }

  @Override
  public Transform prepare(Grid input, Learned learned) {
    if (input.axis().size() < order + 3) {
      throw new SettingException("it needs at least " + (order + 3) + " points; select more");
    }
    var polynomials = new Polynomials(input.axis().x(), order);
    double[] mean = learned.matrix("mean", 1, input.axis().size())[0];
    double[] bands = polynomials.residual(mean);
    double[] baseline = Rows.difference(mean, bands);
    double length = Rows.length(bands);
    if (!(length > Normalization.FLAT * Rows.length(mean))) {
      throw new SettingException("the library's mean has no bands to fit to; use snv");
    }
    return Transforms.normalizing(
        input,
        y -> {
          double[] corrected = polynomials.residual(y);
          double along = Kernels.fastest().dot(corrected, bands) / length;
          // A negative slope would turn the spectrum over, and make it equal to its own negative.
          if (!(along > Normalization.FLAT * Rows.length(y))) {
            throw new SpectrumException(
                "it does not rise and fall with the library's mean, so there is no slope to divide"
                    + " by; for materials so unlike each other use snv");
          }
          Rows.addScaled(Rows.divide(corrected, along / length), 1, baseline);
          return corrected;
        });
  }

  @Override
  public String toString() {
    return textForm().toString();
  }
}
