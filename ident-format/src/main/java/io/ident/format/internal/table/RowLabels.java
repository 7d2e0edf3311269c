package io.ident.format.internal.table;

import io.ident.format.Input;
import io.ident.format.internal.stored.Labels;
import io.ident.format.internal.stored.UnitParser;
import io.ident.format.internal.text.Decimals;
import io.ident.internal.math.SharedValues;
import io.ident.spectrum.Axis;
import io.ident.spectrum.Spectrum;
import io.ident.spectrum.XUnit;
import io.ident.spectrum.YUnit;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives a spectrum its name, units and metadata from the label cells of a table. */
final class RowLabels {
  // The rows of a table mostly repeat their units, which take longer to parse than a row's numbers.
  private final Map<String, XUnit> xUnits = new HashMap<>();
  private final Map<String, YUnit> yUnits = new HashMap<>();
  private @Nullable Axis lastAxis;
  private @Nullable Axis lastAxisWithUnit;

  /** A key with a leading apostrophe is metadata, whatever it looks like. */
  Spectrum apply(Spectrum spectrum, Map<String, String> cells, String place, Input input) {
    Spectrum result = spectrum;
    Map<String, String> metadata = new LinkedHashMap<>();
    for (Map.Entry<String, String> cell : cells.entrySet()) {
      String key = cell.getKey();
      String label = ApostropheEscape.label(cell.getValue());
      if (label.isEmpty()) {
        continue;
      }
      switch (key) {
        case Titles.SAMPLE -> result = result.withName(label);
        case Titles.X_UNIT ->
            result =
                withXUnit(
                    result,
                    known(
                        xUnits.computeIfAbsent(label, UnitParser::x),
                        XUnit.UNKNOWN,
                        label,
                        place,
                        input));
        case Titles.Y_UNIT ->
            result =
                result.withYUnit(
                    known(
                        yUnits.computeIfAbsent(label, UnitParser::y),
                        YUnit.UNKNOWN,
                        label,
                        place,
                        input));
        case Labels.X, Labels.Y, Labels.Z -> metadata.put(key, withDecimalPoint(label));
        default -> metadata.put(key.startsWith("'") ? key.substring(1) : key, label);
      }
    }
    return result.withMetadata(metadata);
  }

  /** Lets rows share one axis, where {@link Spectrum#withXUnit} would make one for each. */
  private Spectrum withXUnit(Spectrum spectrum, XUnit unit) {
    Axis axis = lastAxisWithUnit;
    if (axis == null || axis.unit() != unit || !spectrum.axis().equals(lastAxis)) {
      lastAxis = spectrum.axis();
      axis = lastAxis.withUnit(unit);
      lastAxisWithUnit = axis;
    }
    return SharedValues.onAxis(spectrum, axis);
  }

  private static String withDecimalPoint(String label) {
    return Double.isNaN(Decimals.parse(label)) ? label : label.replace(',', '.');
  }

  private static <U> U known(U unit, U unknown, String label, String place, Input input) {
    if (unit.equals(unknown) && !label.equalsIgnoreCase(unknown.toString())) {
      input.warn(
          place
              + " has the unit "
              + Labels.excerpt(label)
              + ", which is not known; declare the unit if the spectra must be converted");
    }
    return unit;
  }
}
