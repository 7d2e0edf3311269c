package io.ident.internal.axis;

import io.ident.spectrum.YUnit;
import java.util.Set;

/** The y units that measure how much light a sample takes up. */
public final class Absorption {
  /** The units in which bands point up, and have the same shapes but for a slope. */
  public static final Set<YUnit> UNITS =
      Set.of(YUnit.ABSORBANCE, YUnit.LOG_INVERSE_REFLECTANCE, YUnit.ATR, YUnit.KUBELKA_MUNK);

  private Absorption() {}

  /** Returns the unit to convert to. Substances add up in absorbance, but not in the light left. */
  public static YUnit additive(YUnit unit) {
    return switch (unit) {
      case TRANSMITTANCE, TRANSMITTANCE_PERCENT, REFLECTANCE, REFLECTANCE_PERCENT ->
          YUnit.ABSORBANCE;
      default -> unit;
    };
  }
}
