package io.ident.format.internal.table;

import io.ident.format.internal.stored.Labels;
import io.ident.format.internal.stored.UnitParser;
import io.ident.internal.print.Names;
import io.ident.spectrum.Spectrum;
import io.ident.spectrum.XUnit;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the cells of a header say: an x value, the title of an axis, or that of a label. */
public final class Titles {
  static final String SAMPLE = "sample";
  static final String X_UNIT = "x_unit";
  static final String Y_UNIT = "y_unit";

  private static final int MAX_LENGTH = 40;

  /** "1100 nm", "4000 (cm-1)", and "X1100" as R writes it. */
  private static final Pattern X_VALUE =
      Pattern.compile(
          "(?:(nm|x|wl|wn|w)[_ ]?)?([-+]?[0-9][0-9.,]*(?:e[-+]?[0-9]+)?)[_ ]*[(\\[]?"
              + "(nm|[u\u00b5\u03bc]m|cm\\^?[-\u2212\u207b][1\u00b9]|1/cm|/cm)?[)\\]]?",
          Pattern.CASE_INSENSITIVE);

  private static final Pattern X_TITLE =
      Pattern.compile(
          "(rel |relative )?(wave ?(lengths?|numbers?)|wvl|wellen(l\u00e4nge|zahl)|raman ?shifts?|shift|lambda|\u03bb|wl|wn|x ?axis|pixels?)( .*)?"
              + "|(x |wave |rel )?(nm|nanomet(er|re)s|um|cm ?1|1 cm)|wave");
  private static final Pattern CORRUPT_NUMBER =
      Pattern.compile(
          "nan|n/?a|[-+]?inf(inity)?|#[^ ]*[!?]|#n/a|(.* )?[0-9]{2}[0-9.,]*[^ ]{0,3}[0-9]*|[0-9][a-z][0-9.,]{2,}",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern NAME =
      Pattern.compile("(sample|spectrum|file) ?(name|id|no|number)?|name|id|samples");
  private static final Pattern OTHER_LABEL =
      Pattern.compile(
          "group|batch|lot|class|material|label|no|nr|index|z|(time|temperature)( .*)?");
  private static final Set<String> COMMON_KEYS =
      Set.of(
          SAMPLE,
          Spectrum.GROUP,
          Spectrum.BATCH,
          Spectrum.INSTRUMENT,
          Labels.X,
          Labels.Y,
          Labels.Z,
          X_UNIT,
          Y_UNIT);

  private Titles() {}

  /** Returns the number in a cell, which may carry a unit, or NaN. */
  static double xValue(Row row, int column, NumberStyle style) {
    double value = row.value(column, style);
    if (!Double.isNaN(value) || row.isEmpty(column)) {
      return value;
    }
    String number = withoutUnit(row.text(column));
    return style.parse(number, 0, number.length());
  }

  static String withoutUnit(String cell) {
    String text = cell.strip();
    if (text.length() > MAX_LENGTH || !NumberStyle.hasDigit(text) || !hasLetter(text)) {
      return text;
    }
    Matcher matcher = X_VALUE.matcher(text.replace('\u00a0', ' '));
    return matcher.matches() ? matcher.group(2) : text;
  }

  private static boolean hasLetter(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isLetter(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the unit that an x value carries. */
  static XUnit unitOfValue(String cell) {
    Matcher matcher = X_VALUE.matcher(cell.strip().replace('\u00a0', ' '));
    String unit =
        !matcher.matches() ? null : matcher.group(3) != null ? matcher.group(3) : matcher.group(1);
    return unit == null ? XUnit.UNKNOWN : UnitParser.x(unit.startsWith("/") ? "1" + unit : unit);
  }

  /** Tells whether a cell is the title of a spectral axis. */
  static boolean isXTitle(String cell) {
    return X_TITLE.matcher(UnitParser.words(cell)).matches();
  }

  /**
   * Tells whether a cell that is no number looks like one that was corrupted: NaN, #REF!, "ca.
   * 900".
   */
  static boolean isCorruptNumber(String cell) {
    return cell.length() <= MAX_LENGTH && CORRUPT_NUMBER.matcher(cell.strip()).matches();
  }

  static boolean isName(String cell) {
    return NAME.matcher(UnitParser.words(cell)).matches();
  }

  /** Tells whether a cell is the title of something that tells spectra apart. */
  static boolean isLabel(String cell) {
    return isName(cell) || OTHER_LABEL.matcher(UnitParser.words(cell)).matches();
  }

  /** Returns a label's key: the common ones in their one spelling, others as they stand. */
  public static String key(String cell) {
    String text = Names.tidy(cell);
    String common = text.replaceFirst("^# *", "").toLowerCase(Locale.ROOT).replace(' ', '_');
    return COMMON_KEYS.contains(common) ? common : text;
  }

  /** Tells whether a row holds a known title, or numbers in the regular steps of an axis. */
  static boolean isHeader(Row row) {
    var numbers =
        new Progression(
            IntStream.range(0, row.size())
                .mapToDouble(column -> xValue(row, column, NumberStyle.EITHER)));
    return numbers.size() == 0
        ? isLabel(row.text(0))
            || key(row.text(0)).equals(Labels.X)
            || IntStream.range(0, row.size()).anyMatch(column -> isXTitle(row.text(column)))
        : numbers.isRegular() && numbers.isOrdered();
  }

  /** Tells whether a row is a remark, as those that start with # or ; and hold no numbers are. */
  public static boolean isRemark(Row row) {
    String first = row.text(0).strip();
    boolean marked =
        first.startsWith("#")
            || first.startsWith(";")
            || first.startsWith("//")
            || first.startsWith("```");
    return (marked || (first.isEmpty() && row.width() == 2 && row.size() == 2))
        && IntStream.range(1, row.size())
            .noneMatch(column -> Double.isFinite(row.value(column, NumberStyle.EITHER)));
  }
}
