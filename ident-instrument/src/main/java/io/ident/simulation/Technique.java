package io.ident.simulation;

import io.ident.spectrum.Axis;
import io.ident.spectrum.XUnit;
import io.ident.spectrum.YUnit;

/** The kind of measurement that is simulated: it sets the axis, the bands and the disturbances. */
public enum Technique {
  /** Near-infrared absorbance, 4000 to 10000 cm<sup>-1</sup>: broad bands under strong scatter. */
  NIR(Axis.even(4000, 10000, 751, XUnit.WAVENUMBER), YUnit.ABSORBANCE, 0.012, 0.08, 0.05, 5e-4),
  /** Mid-infrared absorbance, 600 to 4000 cm<sup>-1</sup>: narrower bands of varying strength. */
  MID_IR(Axis.even(600, 4000, 1701, XUnit.WAVENUMBER), YUnit.ABSORBANCE, 0.005, 0.12, 0.01, 1e-3),
  /** Raman intensity, 200 to 2000 cm<sup>-1</sup>: sharp lines on a varying background. */
  RAMAN(Axis.even(200, 2000, 901, XUnit.RAMAN_SHIFT), YUnit.INTENSITY, 0.004, 0.25, 0.08, 4e-3);

  @SuppressWarnings("ImmutableEnumChecker") // An axis is immutable.
  final Axis axis;

  final YUnit yUnit;

  /** A typical band's half width, as a share of the axis. */
  final double halfWidth;

  // Standard deviations from one measurement to the next; the strongest bands are about 1 high.
  final double gain;
  final double baseline;
  final double noise;

  Technique(Axis axis, YUnit yUnit, double halfWidth, double gain, double baseline, double noise) {
    this.axis = axis;
    this.yUnit = yUnit;
    this.halfWidth = halfWidth;
    this.gain = gain;
    this.baseline = baseline;
    this.noise = noise;
  }
}
