package io.ident.format.internal.table;

import io.ident.format.Input;
import io.ident.format.internal.stored.StoredAxis;
import io.ident.format.internal.stored.UnitParser;
import io.ident.spectrum.XUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The header of a wide table: label columns, the x values, and perhaps more label columns. */
public final class RowHeader {
  private static final double HELIUM_NEON_WAVENUMBER = 15798;

  final Row row;

  /** The column of the first x value, and that after the last. */
  final int start;

  final int end;
  final StoredAxis axis;

  /** The column of each label. */
  final Map<String, Integer> labels;

  private RowHeader(TableOutline.NumberSpan span, StoredAxis axis, Map<String, Integer> labels) {
    this.row = span.row();
    this.start = span.start();
    this.end = span.end();
    this.axis = axis;
    this.labels = labels;
  }

  /** Takes the keys of the labels from their cells, or from a row above where those are empty. */
  static RowHeader of(Row row, @Nullable Row above, NumberStyle style, Input input) {
    var span = TableOutline.NumberSpan.of(row);
    StoredAxis axis = axis(span, style, input);
    var labels = new LabelColumns(input);
    int width = Math.max(row.width(), above == null ? 0 : above.width());
    for (int column = 0; column < width; column++) {
      if (column < span.start() || column >= span.end()) {
        boolean untitled = row.isEmpty(column) || Titles.isXTitle(row.text(column));
        labels.add(column, (above != null && untitled ? above : row).text(column));
      }
    }
    labels.chooseName(span.start());
    return new RowHeader(span, axis, labels.byKey());
  }

  /** Takes the keys of the columns before the x values as given. */
  public static RowHeader withKeys(Row row, List<String> keys, NumberStyle style, Input input) {
    var span = TableOutline.NumberSpan.of(row);
    StoredAxis axis = axis(span, style, input);
    var labels = new LabelColumns(input);
    for (int column = 0; column < span.start(); column++) {
      labels.add(column, column < keys.size() ? keys.get(column) : "");
    }
    return new RowHeader(span, axis, labels.byKey());
  }

  private static StoredAxis axis(TableOutline.NumberSpan span, NumberStyle style, Input input) {
    Row row = span.row();
    if (row.width() - span.count() > TextRow.MAX_LABELS) {
      throw input.refusal(
          "row "
              + row.number()
              + " has over "
              + TextRow.MAX_LABELS
              + " cells that are no x values");
    }
    double[] x = new double[StoredAxis.points(input, Math.max(0, span.end() - span.start()))];
    for (int i = 0; i < x.length; i++) {
      x[i] = Titles.xValue(row, span.start() + i, style);
      if (!Double.isFinite(x[i])) {
        throw input.refusal(
            row.fault(span.start() + i)
                + ", among the x values; correct that cell, or remove its column");
      }
    }

    XUnit unit = unit(span, style, input);
    if (unit == XUnit.UNKNOWN
        && row.text(span.start()).strip().startsWith("X")
        && isFourierGrid(x)) {
      input.warn(
          "it states no x unit; its x values are the points of an FT-NIR instrument, and are taken as cm-1; if that is wrong, state the unit in the header");
      unit = XUnit.WAVENUMBER;
    }
    int fault = StoredAxis.firstOutOfOrder(x);
    return StoredAxis.ofKnownCause(x, unit, input)
        .orElseThrow(
            () ->
                input.refusal(
                    row.place(span.start() + fault) + StoredAxis.describeDisorder(x, fault)));
  }

  /**
   * R's names for columns, such as X4003.497, have lost their unit. But an FT instrument's points
   * are whole multiples of its laser's wavenumber over a power of two, which no other axis is by
   * chance. Raman shifts may be so too, and end far below the NIR.
   */
  private static boolean isFourierGrid(double[] x) {
    var range = Arrays.stream(x).summaryStatistics();
    double step = (range.getMax() - range.getMin()) / (x.length - 1);
    double divisions = HELIUM_NEON_WAVENUMBER / step;
    double power = Math.pow(2, Math.rint(Math.log(divisions) / Math.log(2)));
    return x.length >= 100
        && range.getMax() > 7000
        && Math.abs(divisions / power - 1) < 5e-4
        && Arrays.stream(x)
            .allMatch(value -> Math.abs(value / step - Math.rint(value / step)) < 0.05);
  }

  /** Returns the unit that the x values carry, or else that of the title before them. */
  private static XUnit unit(TableOutline.NumberSpan span, NumberStyle style, Input input) {
    Row row = span.row();
    XUnit unit = XUnit.UNKNOWN;
    for (int column = span.start(); column < span.end(); column++) {
      XUnit carried =
          Double.isNaN(row.value(column, style))
              ? Titles.unitOfValue(row.text(column))
              : XUnit.UNKNOWN;
      if (carried != XUnit.UNKNOWN && unit != XUnit.UNKNOWN && carried != unit) {
        throw input.refusal(
            row.place(column)
                + " is in "
                + carried
                + ", but the x values before it are in "
                + unit
                + "; give all x values in one unit");
      }
      unit = carried == XUnit.UNKNOWN ? unit : carried;
    }
    String title = span.start() > 0 ? row.text(span.start() - 1) : "";
    return unit == XUnit.UNKNOWN && Titles.isXTitle(title) ? UnitParser.x(title) : unit;
  }

  /** A corrupt x value at either end would pass for a label, and cost a point unnoticed. */
  void warnOfCorruptEnds(Row first, NumberStyle style, Input input) {
    for (int column : new int[] {start - 1, end}) {
      boolean suspect =
          column > 0
              && (row.isEmpty(column)
                  ? column < start && !row.isEmpty(column - 1)
                  : Titles.isCorruptNumber(row.text(column)));
      if (suspect && Double.isFinite(first.value(column, style))) {
        input.warn(
            row.fault(column)
                + ", so that column is taken for a label and not for a point; if it is a point, correct its x value");
      }
    }
  }

  /** Tells whether a later row is the header of another table that was appended. */
  boolean isRepeatedBy(Row other) {
    for (int column = 0; column < start; column++) {
      if (!other.text(column).strip().equalsIgnoreCase(row.text(column).strip())) {
        return false;
      }
    }
    return start > 0 && !row.isEmpty(start - 1);
  }
}
