package io.ident.format.internal.table;

import io.ident.FileException;
import io.ident.format.DecimalMark;
import io.ident.format.Input;
import io.ident.format.internal.stored.Labels;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the decimal mark of a table from its first numbers, and refuses to guess at "1,234". */
public final class DecimalSeparatorDetector {
  private static final Pattern EITHER_WAY = Pattern.compile("[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}");
  private static final Pattern TWO_OR_THREE_DIGITS = Pattern.compile("[-+]?[0-9]{2,3}");
  private static final Pattern THOUSANDS = Pattern.compile("[-+]?[0-9]{4,}([.,][0-9]*)?");

  private static final int MAX_COLUMNS_SEEN = 20_000;

  /** A {@link NumberStyle}, or the mark that leaves it open. */
  enum Decision {
    POINT,
    COMMA,
    POINT_GROUPED,
    COMMA_GROUPED,
    EITHER,
    AMBIGUOUS_POINT,
    AMBIGUOUS_COMMA
  }

  static final List<Rule<DecimalSeparatorDetector, Decision>> RULES =
      List.of(
          new Rule<>(
              "both marks are decimal marks",
              "1.5;2,5/2.5;3,5",
              seen -> seen.point.decimal && seen.comma.decimal,
              Decision.EITHER),
          new Rule<>(
              "a point follows grouped thousands",
              "400;1,234.5/401;2,345.5",
              seen -> seen.point.afterGroups,
              Decision.POINT_GROUPED),
          new Rule<>(
              "quoted commas stand beside decimal points",
              "400,0.5/401,\"1,234\"",
              seen -> seen.point.decimal && seen.comma.isDoubtful() && seen.separator == ',',
              Decision.POINT_GROUPED),
          new Rule<>(
              "a comma follows grouped thousands",
              "400;1.234,5/401;2.345,5",
              seen -> seen.comma.afterGroups,
              Decision.COMMA_GROUPED),
          new Rule<>(
              "every comma could group thousands, and something suggests that it does",
              "400;999/401;1,234/402;998",
              seen ->
                  seen.comma.isOnlyDoubtful()
                      && (seen.point.occurs()
                          || seen.looksLikeGroupedCounts()
                          || seen.separator == ','),
              Decision.AMBIGUOUS_COMMA),
          new Rule<>(
              "every point could group thousands, and something suggests that it does",
              "1.100;0,5/1.102;0,6",
              seen ->
                  seen.point.isOnlyDoubtful()
                      && (seen.comma.decimal
                          || (seen.looksLikeGroupedCounts() && seen.separator == ';')),
              Decision.AMBIGUOUS_POINT),
          new Rule<>(
              "points occur", "400;0.5/401;0.6", seen -> seen.point.occurs(), Decision.POINT),
          new Rule<>(
              "commas occur", "400;0,5/401;0,6", seen -> seen.comma.occurs(), Decision.COMMA),
          new Rule<>(
              "whole numbers between commas",
              "400,5/401,6",
              seen -> seen.separator == ',',
              Decision.POINT),
          new Rule<>("whole numbers", "400;5/401;6", seen -> true, Decision.EITHER));

  /** What the numbers show of one mark. */
  private static final class MarkUse {
    /** Some number has it where it cannot group thousands. */
    boolean decimal;

    /** Some number has it after the other mark. */
    boolean afterGroups;

    /** Names the first cell in which it may be either, or is empty. */
    String doubtfulCell = "";

    boolean isDoubtful() {
      return !doubtfulCell.isEmpty();
    }

    boolean isOnlyDoubtful() {
      return isDoubtful() && !decimal;
    }

    boolean occurs() {
      return decimal || isDoubtful();
    }
  }

  private final MarkUse point = new MarkUse();
  private final MarkUse comma = new MarkUse();
  private final char separator;
  private boolean smallWholeValues;
  private boolean ungroupedThousands;

  private DecimalSeparatorDetector(char separator) {
    this.separator = separator;
  }

  /**
   * Returns the style of some rows' numbers.
   *
   * @param firstColumn where the numbers start, after any labels
   */
  static NumberStyle styleOf(List<Row> rows, int firstColumn, char separator, Input input) {
    return survey(rows, firstColumn, separator).style(input);
  }

  /** Returns the style of a long table, whose labels may look like numbers. */
  static NumberStyle styleOf(List<Row> rows, LongColumns columns, char separator, Input input) {
    var detector = new DecimalSeparatorDetector(separator);
    for (Row row : rows) {
      detector.count(row, columns.x(), false);
      columns.values().forEach(column -> detector.count(row, column, true));
    }
    return detector.style(input);
  }

  static DecimalSeparatorDetector survey(List<Row> rows, int firstColumn, char separator) {
    var detector = new DecimalSeparatorDetector(separator);
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      for (int column = firstColumn; column < Math.min(row.size(), MAX_COLUMNS_SEEN); column++) {
        detector.count(row, column, i > 0 && column > firstColumn);
      }
    }
    return detector;
  }

  /** Returns the style of an instrument's export, which never groups thousands. */
  public static NumberStyle styleOfExport(Input input) {
    return input
        .options()
        .decimalMark()
        .map(DecimalSeparatorDetector::of)
        .orElse(NumberStyle.EITHER);
  }

  private static NumberStyle of(DecimalMark mark) {
    return mark == DecimalMark.POINT ? NumberStyle.POINT_GROUPED : NumberStyle.COMMA_GROUPED;
  }

  private void count(Row row, int column, boolean isY) {
    if (!row.isText(column) || !row.isNumeric(column)) {
      return;
    }
    String text = Titles.withoutUnit(row.text(column).replace("%", ""));
    int lastPoint = text.lastIndexOf('.');
    int lastComma = text.lastIndexOf(',');
    ungroupedThousands =
        ungroupedThousands || (isY && startsWithoutMark(text) && THOUSANDS.matcher(text).matches());
    if (lastPoint < 0 && lastComma < 0) {
      smallWholeValues = smallWholeValues || (isY && TWO_OR_THREE_DIGITS.matcher(text).matches());
      return;
    }
    MarkUse last = lastPoint > lastComma ? point : comma;
    if (lastPoint >= 0 && lastComma >= 0) {
      last.decimal = true;
      last.afterGroups = true;
    } else if (!last.decimal && !EITHER_WAY.matcher(text).matches()) {
      last.decimal = true;
    } else if (!last.isDoubtful()) {
      last.doubtfulCell = row.place(column) + " holds " + Labels.excerpt(text);
    }
  }

  /** Spares most numbers the slower test for thousands. */
  private static boolean startsWithoutMark(String text) {
    return text.length() > 3
        && Character.isDigit(text.charAt(1))
        && Character.isDigit(text.charAt(2));
  }

  /** Whole numbers below 1000 beside "1,234" are what grouped counts look like. */
  private boolean looksLikeGroupedCounts() {
    return smallWholeValues && !ungroupedThousands;
  }

  private NumberStyle style(Input input) {
    Optional<DecimalMark> declared = input.options().decimalMark();
    if (declared.isPresent()) {
      return of(declared.get());
    }
    return switch (Rule.first(RULES, this).outcome()) {
      case POINT -> NumberStyle.POINT;
      case COMMA -> NumberStyle.COMMA;
      case POINT_GROUPED -> NumberStyle.POINT_GROUPED;
      case COMMA_GROUPED -> NumberStyle.COMMA_GROUPED;
      case EITHER -> NumberStyle.EITHER;
      case AMBIGUOUS_POINT -> throw ambiguous(point.doubtfulCell, input);
      case AMBIGUOUS_COMMA -> throw ambiguous(comma.doubtfulCell, input);
    };
  }

  private static FileException ambiguous(String cell, Input input) {
    return input.refusal(
        cell
            + ", where the mark may be a decimal mark or group thousands; say which is the"
            + " decimal mark with ReadOptions.withDecimalMark(POINT) or ReadOptions.withDecimalMark(COMMA)");
  }
}
