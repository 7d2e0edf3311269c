package io.ident.format.internal.table;

import io.ident.format.Input;
import io.ident.format.Limit;
import io.ident.format.internal.text.Decimals;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A line of delimited text. The cells are found once, and their numbers read in place. */
final class TextRow implements Row {
  /** Room for label columns beside the most points allowed. */
  static final int MAX_LABELS = 10_000;

  /** A power of two. */
  private static final int CELLS_BETWEEN_CHECKS = 1024;

  private static final String SEPARATORS_BESIDE_NUMBERS = ",;\t|";

  private final String line;
  private final long number;
  private final char separator;

  /** The start and end of each cell, inside any quotes. */
  private int[] bounds;

  /** The value of each cell that {@link #plainNumbers} has read, and else NaN. */
  private double[] numbers;

  /** The decimal mark of those cells, or 0 if none has one. */
  private char mark;

  private int size;
  private boolean open;

  /** A space as the separator stands for any run of blanks. */
  TextRow(String line, long number, char separator, Input input) {
    this(line, number, separator, line.length(), input);
  }

  /** Quotes have no meaning from {@code literalFrom} on. */
  private TextRow(String line, long number, char separator, int literalFrom, Input input) {
    this.separator = separator;

    this.line = line;
    this.number = number;
    this.bounds = new int[Math.min(line.length() / 4 + 4, 1 << 16) & ~1];
    this.numbers = new double[bounds.length / 2];
    byte[] bytes = line.getBytes(StandardCharsets.ISO_8859_1);
    // A character beyond the basic plane takes two places in the line, but one among the bytes.
    boolean quick =
        bytes.length == line.length() && SEPARATORS_BESIDE_NUMBERS.indexOf(separator) >= 0;
    int at = 0;
    do {
      at = quick ? plainNumbers(bytes, at) : at;
      int first = skipBlanks(at);
      if (separator == ' ' && first == line.length()) {
        break;
      }
      at =
          first < literalFrom && line.charAt(first) == '"'
              ? quoted(first)
              : plain(separator == ' ' ? first : at, first);
      if (size > MAX_LABELS && size % CELLS_BETWEEN_CHECKS == 0) {
        input.require(Limit.POINTS, size - MAX_LABELS);
      }
    } while (at++ < line.length());
  }

  /**
   * Adds and reads cells in one pass, as long as they are plain decimals before a separator. Most
   * of a large table goes this way. Returns the start of the first cell that it leaves.
   */
  private int plainNumbers(byte[] bytes, int from) {
    int start = from;
    int cell = size;
    // The ordinary way takes a cell now and then, and checks the limit or makes room there.
    int end = Math.min(numbers.length, cell | (CELLS_BETWEEN_CHECKS - 1));
    for (; cell < end && start < bytes.length; cell++) {
      boolean negative = bytes[start] == '-';
      int first = negative ? start + 1 : start;
      int at = first;
      int point = -1;
      long mantissa = 0;
      for (; at < bytes.length; at++) {
        int c = bytes[at];
        if (c >= '0' && c <= '9') {
          mantissa = mantissa * 10 + (c - '0');
        } else if (c != separator && point < 0 && (mark == 0 ? c == '.' || c == ',' : c == mark)) {
          point = at;
        } else {
          break;
        }
      }
      int digits = at - first - (point < 0 ? 0 : 1);
      if (at == bytes.length
          || bytes[at] != separator
          || digits == 0
          || digits > Decimals.MAX_EXACT_DIGITS) {
        break;
      }
      mark = point < 0 ? mark : (char) bytes[point];
      double value = Decimals.exact(mantissa, point < 0 ? 0 : point + 1 - at);
      numbers[cell] = negative ? -value : value;
      bounds[2 * cell] = start;
      bounds[2 * cell + 1] = at;
      start = at + 1;
    }
    size = cell;
    return start;
  }

  private int skipBlanks(int from) {
    int at = from;
    while (at < line.length()
        && (line.charAt(at) == ' ' || (line.charAt(at) == '\t' && separator != '\t'))) {
      at++;
    }
    return at;
  }

  /** Adds the cell that runs to the next separator after a position, and returns where it ends. */
  private int plain(int start, int from) {
    int end = separator == ' ' ? from : line.indexOf(separator, from);
    end = end < 0 ? line.length() : end;
    while (separator == ' '
        && end < line.length()
        && line.charAt(end) != ' '
        && line.charAt(end) != '\t') {
      end++;
    }
    add(start, end);
    return end;
  }

  private int quoted(int quote) {
    int close = line.indexOf('"', quote + 1);
    while (close >= 0 && line.startsWith("\"", close + 1)) {
      close = line.indexOf('"', close + 2);
    }
    if (close < 0) {
      open = true;
      add(quote + 1, line.length());
      return line.length();
    }
    int next = skipBlanks(close + 1);
    if (next < line.length()
        && (separator == ' ' ? next == close + 1 : line.charAt(next) != separator)) {
      return plain(quote, close); // The quotes were part of the text: "A" grade.
    }
    add(quote + 1, close);
    return separator == ' ' ? close + 1 : next;
  }

  private void add(int start, int end) {
    if (2 * size == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
      numbers = Arrays.copyOf(numbers, 2 * numbers.length);
    }
    numbers[size] = Double.NaN;
    bounds[2 * size] = start;
    bounds[2 * size++ + 1] = end;
  }

  /** Tells whether the last cell's quote is not closed, so that it goes on in the next line. */
  boolean isOpen() {
    return open;
  }

  /** Returns this open row with its last quote taken as text. */
  TextRow withLiteralQuote(Input input) {
    return new TextRow(line, number, separator, bounds[2 * size - 2] - 1, input);
  }

  boolean endsInNumber() {
    return Double.isFinite(value(Math.max(0, width() - 1), NumberStyle.EITHER));
  }

  @Override
  public long number() {
    return number;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean reaches(int cells) {
    return size >= cells;
  }

  @Override
  public boolean isEmpty(int column) {
    if (column < size) {
      for (int i = bounds[2 * column]; i < bounds[2 * column + 1]; i++) {
        if (!Character.isWhitespace(line.charAt(i)) && line.charAt(i) != '\u00a0') {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public String text(int column) {
    if (column >= size) {
      return "";
    }
    int start = bounds[2 * column];
    String text = line.substring(start, bounds[2 * column + 1]);
    return start > 0 && line.charAt(start - 1) == '"' ? text.replace("\"\"", "\"") : text;
  }

  @Override
  public double value(int column, NumberStyle style) {
    if (column >= size) {
      return Double.NaN;
    }
    return !Double.isNaN(numbers[column]) && (mark == 0 || style.isDecimalMark(mark))
        ? numbers[column]
        : style.parse(line, bounds[2 * column], bounds[2 * column + 1]);
  }

  @Override
  public double[] values(int firstColumn, int count, NumberStyle style) {
    if (firstColumn + count > size || (mark != 0 && !style.isDecimalMark(mark))) {
      return Row.super.values(firstColumn, count, style);
    }
    double[] values = Arrays.copyOfRange(numbers, firstColumn, firstColumn + count);
    for (int i = nextNaN(values, 0); i < count; i = nextNaN(values, i + 1)) {
      values[i] = value(firstColumn + i, style);
    }
    return values;
  }

  private static int nextNaN(double[] values, int from) {
    int at = from;
    while (at < values.length && !Double.isNaN(values[at])) {
      at++;
    }
    return at;
  }

  @Override
  public boolean isText(int column) {
    return true;
  }
}
