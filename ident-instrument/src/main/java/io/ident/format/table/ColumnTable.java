package io.ident.format.table;

import io.ident.format.Input;
import io.ident.format.stored.Labels;
import io.ident.format.stored.Units;
import io.ident.spectrum.Spectrum;
import io.ident.spectrum.XUnit;
import io.ident.spectrum.YUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a spectrum a column. Each has the nearest x column to its left, or else the first. */
final class ColumnTable {
  private static final Pattern ANY_VALUE =
      Pattern.compile("y|y ?axis|values?|data|signal|spectrum|a ?u|v[0-9]");

  private final NumberBlock block;
  private final int left;
  private final Input input;

  /** The first x column, which is the first column unless only a later one is titled as such. */
  private final int firstX;

  /** The rows that start with the key of a label, as in a wide table that was turned. */
  private final Map<String, Row> labels = new LinkedHashMap<>();

  /** The other rows of titles, the lowest first. */
  private final List<Row> titles = new ArrayList<>();

  ColumnTable(NumberBlock block, List<Row> titleRows, int left, Input input) {
    this.block = block;
    this.left = left;
    this.input = input;
    for (Row row : titleRows) {
      String corner = row.text(left);
      if (isSpoiltPoint(row)) {
        input.warn(row.fault(left) + ", so that row is passed over");
        continue;
      }
      String key = Titles.isName(corner) ? Titles.SAMPLE : Titles.key(corner);
      boolean hasX =
          IntStream.range(left, row.size()).anyMatch(column -> Titles.isXTitle(row.text(column)));
      boolean common =
          Set.of(
                  Titles.SAMPLE,
                  Spectrum.GROUP,
                  Spectrum.BATCH,
                  Labels.Z,
                  Titles.X_UNIT,
                  Titles.Y_UNIT)
              .contains(key);
      if (!hasX
          && (common
              || (labels.containsKey(Titles.SAMPLE)
                  && !key.isEmpty()
                  && block.width() > left + 2))) {
        labels.put(key, row);
      } else {
        titles.add(0, row);
      }
    }
    boolean counts = block.width() > left + 2 && new Progression(block.column(left)).isCounter();
    firstX =
        counts
            ? left
            : IntStream.range(left, block.width()).filter(this::hasXTitle).findFirst().orElse(left);
  }

  /** A first point whose x value is spoilt would otherwise pass for a title. */
  private boolean isSpoiltPoint(Row row) {
    return (Titles.isSpoiltNumber(row.text(left))
            || (row.isEmpty(left) && block.width() == left + 2))
        && IntStream.range(left + 1, block.width())
            .allMatch(column -> Double.isFinite(row.value(column, NumberStyle.EITHER)));
  }

  private String title(int level, int column) {
    return level < titles.size() ? TextGuard.label(titles.get(level).text(column)) : "";
  }

  /** Below the title of a column there may be a row of units. */
  private boolean hasXTitle(int column) {
    return Titles.isXTitle(title(0, column))
        || (Titles.isXTitle(title(1, column)) && Titles.isXTitle(title(1, left)));
  }

  private boolean isXColumn(int column) {
    if (column == firstX || hasXTitle(column) || title(0, column).equalsIgnoreCase("x")) {
      return true;
    }
    return block.size() > 3
        && column > left
        && (column - left) % 2 == 0
        && column + 1 < block.width()
        && Arrays.equals(block.column(column).toArray(), block.column(left).toArray());
  }

  void read(Consumer<Spectrum> sink) {
    int xColumn = firstX;
    NumberBlock.Points points = null;
    for (int column = left; column < block.width(); column++) {
      if (isXColumn(column)) {
        xColumn = column;
        points = null;
      } else if (block.hasNumbers(column) || (block.isBlank(column) && isTitled(column))) {
        points = points == null ? points(xColumn) : points;
        sink.accept(spectrum(points, xColumn, column));
      } else if (!block.isBlank(column)) {
        input.warn("column " + (column + 1) + " holds no numbers, and is passed over");
      }
    }
  }

  private boolean isTitled(int column) {
    return !title(0, column).isEmpty()
        || labels.values().stream().anyMatch(row -> !row.isEmpty(column));
  }

  private NumberBlock.Points points(int column) {
    XUnit unit =
        hasXTitle(column)
            ? Units.x(
                Titles.isXTitle(title(1, column))
                    ? title(1, column) + " " + title(0, column)
                    : title(0, column))
            : XUnit.UNKNOWN;
    return block.points(column, unit == XUnit.UNKNOWN ? block.carriedUnit() : unit);
  }

  private Spectrum spectrum(NumberBlock.Points points, int xColumn, int column) {
    String title = title(0, column);
    YUnit unit = Units.yOfTitle(title);
    boolean single = block.width() == left + 2;
    String name = title;
    if (unit != YUnit.UNKNOWN
        || ANY_VALUE.matcher(Units.words(title)).matches()
        || Titles.isXTitle(title(1, xColumn))) {
      String above =
          title(1, column).isEmpty() && !Titles.isXTitle(title(1, xColumn))
              ? title(1, xColumn)
              : title(1, column);
      unit =
          unit == YUnit.UNKNOWN && Titles.isXTitle(title(1, xColumn))
              ? Units.yOfTitle(above)
              : unit;
      name = single || Units.yOfTitle(above) != YUnit.UNKNOWN ? "" : above;
    } else if (single && !hasXTitle(xColumn) && title(0, xColumn).length() > 1) {
      name = ""; // The last of some settings, such as "Averages, 16".
    }
    Map<String, String> cells = new LinkedHashMap<>();
    labels.forEach((key, row) -> cells.put(key, row.text(column)));
    String named = TextGuard.label(cells.getOrDefault(Titles.SAMPLE, ""));
    return RowLabels.apply(
        points.spectrum(column, unit, named.isEmpty() ? name : named),
        cells,
        "column " + (column + 1),
        input);
  }
}
