package io.ident.match.internal;

import io.ident.internal.axis.Absorption;
import io.ident.internal.store.CompactAxis;
import io.ident.spectrum.Axis;
import io.ident.spectrum.Region;
import io.ident.spectrum.Spectrum;
import io.ident.spectrum.XUnit;
import io.ident.spectrum.YUnit;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Which units can be compared, and the conversions before a comparison. */
final class Units {
  private static final Set<XUnit> OPTICAL =
      EnumSet.of(XUnit.WAVENUMBER, XUnit.NANOMETRE, XUnit.MICROMETRE);

  /** Up to here instruments resolve evenly in wavelength, and beyond it in wavenumber. */
  private static final double MAX_NIR_NANOMETRES = 3000;

  private Units() {}

  /** Returns one unit for all that convert into each other. */
  static XUnit family(XUnit unit) {
    return OPTICAL.contains(unit) ? XUnit.WAVENUMBER : unit;
  }

  /** Returns the unit in which axes of one family are compared. */
  static XUnit comparedIn(XUnit family, List<CompactAxis> axes) {
    if (family != XUnit.WAVENUMBER) {
      return family;
    }
    boolean wavelengths =
        axes.stream()
            .filter(axis -> axis.unit() != XUnit.UNKNOWN)
            .allMatch(
                axis ->
                    axis.unit() != XUnit.WAVENUMBER
                        && Units.rangeIn(axis, XUnit.NANOMETRE).to() <= MAX_NIR_NANOMETRES);
    return wavelengths ? XUnit.NANOMETRE : XUnit.WAVENUMBER;
  }

  /** Tells whether values are those of an absorption, which no Raman spectrum has. */
  static boolean isAbsorption(YUnit unit) {
    return Absorption.UNITS.contains(Absorption.additive(unit));
  }

  /** Converts the axis, or only renames its unit if either unit is unknown. */
  static Spectrum inXUnit(Spectrum spectrum, XUnit unit) {
    return unit == XUnit.UNKNOWN || spectrum.xUnit() == XUnit.UNKNOWN
        ? spectrum.withXUnit(unit)
        : spectrum.convertedTo(unit);
  }

  /** Converts transmittance and reflectance to absorbance, in which bands point up and add up. */
  static Spectrum additive(Spectrum spectrum) {
    return spectrum.convertedTo(Absorption.additive(spectrum.yUnit()));
  }

  /** Returns the range of an axis in another unit. An unknown unit is taken to be that one. */
  static Region rangeIn(CompactAxis axis, XUnit unit) {
    Spectrum ends =
        Spectrum.of(Axis.even(axis.first(), axis.last(), 2, axis.unit()), new double[2]);
    return inXUnit(ends, unit).axis().range();
  }

  /** Names a family of units in a message. */
  static String inWords(XUnit unit) {
    return switch (family(unit)) {
      case WAVENUMBER -> "infrared wavenumbers or wavelengths";
      case RAMAN_SHIFT -> "Raman shifts";
      case UNKNOWN -> "x values of unknown unit";
      default -> "x values in " + unit;
    };
  }
}
