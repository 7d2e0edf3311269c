package io.ident.format.internal.table;

import io.ident.format.internal.stored.Labels;
import java.util.Arrays;

/** One row of a table. Cells past its end are empty. */
public interface Row {
  /** Returns the number that an editor or spreadsheet shows for it. */
  long number();

  /** Returns the number of cells, with the empty ones at the end. */
  int size();

  /** Tells whether there are cells up to a count, so that none can have slipped. */
  boolean reaches(int cells);

  boolean isEmpty(int column);

  /** Returns a cell's text, with its padding. */
  String text(int column);

  /** Returns a cell's number, or NaN. */
  double value(int column, NumberStyle style);

  /** Returns the {@link #value} of so many cells in a row. */
  default double[] values(int firstColumn, int count, NumberStyle style) {
    double[] values = new double[count];
    Arrays.setAll(values, i -> value(firstColumn + i, style));
    return values;
  }

  /** Returns the number before a percent sign, 62.5 for "62.5%", or NaN. */
  default double percentage(int column, NumberStyle style) {
    String text = text(column).strip();
    return text.endsWith("%") ? style.parse(text, 0, text.length() - 1) : Double.NaN;
  }

  /** Tells whether a cell holds a number, bare or with an x unit or a percent sign. */
  default boolean isNumeric(int column) {
    return Double.isFinite(Titles.xValue(this, column, NumberStyle.EITHER))
        || Double.isFinite(percentage(column, NumberStyle.EITHER));
  }

  /** Tells whether a cell is text that is yet to be read as a number, and not a stored number. */
  boolean isText(int column);

  /** Returns the number of cells up to the last that is not empty. */
  default int width() {
    int width = size();
    while (width > 0 && isEmpty(width - 1)) {
      width--;
    }
    return width;
  }

  /** Names a cell for a message. */
  default String place(int column) {
    return "row " + number() + ", column " + (column + 1);
  }

  /** Says what a cell holds in place of a finite number. */
  default String fault(int column) {
    return place(column)
        + (isEmpty(column)
            ? " is empty"
            : " holds "
                + Labels.excerpt(text(column))
                + (Double.isFinite(value(column, NumberStyle.POINT))
                    ? ", which stands for a missing value"
                    : ", which is no finite number"));
  }
}
