package io.ident.format.internal.table;

import io.ident.format.Input;
import io.ident.format.internal.stored.Labels;
import io.ident.format.internal.stored.MissingValues;
import io.ident.format.internal.stored.UnitParser;
import io.ident.internal.print.Names;
import io.ident.spectrum.Spectrum;
import io.ident.spectrum.XUnit;
import io.ident.spectrum.YUnit;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a spectrum a row, one row at a time. */
public final class RowTable {
  private static final int MAX_GROUPS_REMEMBERED = 10_000;

  private final NumberStyle style;
  private final Input input;
  private final RowLabels rowLabels = new RowLabels();
  private final Map<String, String> groupCells = new HashMap<>();
  private final Percentages percentages;
  private RowHeader header;
  private SummaryRows summaries;
  private XUnit xUnit = XUnit.UNKNOWN;
  private YUnit yUnit = YUnit.UNKNOWN;
  private boolean started;

  public RowTable(RowHeader header, NumberStyle style, Input input) {
    this.header = header;
    this.style = style;
    this.input = input;
    percentages = new Percentages(input);
    summaries = new SummaryRows(header.end - header.start, input);
  }

  public void read(RowSource rows, Consumer<Spectrum> sink) throws IOException {
    for (Row row = rows.next(); row != null; row = rows.next()) {
      if (header.isRepeatedBy(row)) {
        header = RowHeader.of(row, null, style, input);
        summaries = new SummaryRows(header.end - header.start, input);
      } else if (!started
          && !Titles.isRemark(row)
          && DescriptionRows.describes(row, header.start, header.end)) {
        readDescription(row);
      } else if (row.reaches(header.end) || !isNote(row)) {
        readRow(row, sink);
      }
    }
  }

  private boolean isNote(Row row) {
    if (Titles.isRemark(row)) {
      return true;
    }
    boolean note = row.size() == 1 && Double.isNaN(row.value(0, style));
    if (note) {
      input.warn(
          "row "
              + row.number()
              + " holds only "
              + Labels.excerpt(row.text(0))
              + ", and is passed over");
    }
    return note;
  }

  private void readRow(Row row, Consumer<Spectrum> sink) {

    int shift = hasUntitledName(row) ? 1 : 0;
    requireAllCells(row, shift);
    if (!started) {
      header.warnOfCorruptEnds(row, style, input);
      started = true;
    }

    int first = header.start + shift;
    double[] y = row.values(first, header.end - header.start, style);
    int[] missing = MissingValues.mark(y);
    int signs = addPercentages(row, first, y, missing);
    missing = signs == 0 ? missing : MissingValues.mark(y);
    Map<String, String> cells = labelCells(row, shift);
    String group = cells.getOrDefault(Spectrum.GROUP, "");
    if (summaries.isSummary(row, title(row, first, cells), !group.isBlank(), y)) {
      return;
    }
    String place = "row " + row.number();
    Spectrum bare = header.axis.spectrum(y, yUnit);
    Spectrum spectrum =
        rowLabels.apply(xUnit == XUnit.UNKNOWN ? bare : bare.withXUnit(xUnit), cells, place, input);
    if (missing.length > 0) {
      input.warn(
          NumberBlock.describeMissing(
              row.fault(first + missing[0]), missing.length, spectrum.name()));
    }
    warnOfPaddedGroup(group, row);
    sink.accept(percentages.settle(spectrum, signs, place));
  }

  private void readDescription(Row row) {
    Set<String> texts =
        IntStream.range(header.start, header.end)
            .mapToObj(column -> row.text(column).strip())
            .collect(Collectors.toSet());
    // A single letter is a type.
    String unit = texts.size() == 1 ? texts.iterator().next().replaceFirst("^.$", "") : "";
    xUnit = xUnit == XUnit.UNKNOWN ? UnitParser.x(unit) : xUnit;
    yUnit = yUnit == YUnit.UNKNOWN ? UnitParser.y(unit) : yUnit;
    input.noteLeftOut("row " + row.number() + " gives units or types, and is no spectrum");
  }

  /** Returns the cell in which a summary would say what it is. */
  private static String title(Row row, int firstValue, Map<String, String> cells) {
    String name = cells.getOrDefault(Titles.SAMPLE, "");
    return !name.isBlank() || firstValue == 0 ? name : row.text(0);
  }

  /** Fills in the values that have a percent sign, and returns their number. */
  private int addPercentages(Row row, int firstColumn, double[] y, int[] missing) {
    int signs = 0;
    for (int i : missing) {
      double percentage = row.percentage(firstColumn + i, style);
      if (!Double.isNaN(percentage)) {
        y[i] = percentage;
        signs++;
      }
    }
    return signs;
  }

  /** R writes no title over its row names, so that each row is one cell longer than the header. */
  private boolean hasUntitledName(Row row) {
    return header.start == 0 && row.width() == header.end + 1 && Double.isNaN(row.value(0, style));
  }

  private Map<String, String> labelCells(Row row, int shift) {
    Map<String, String> cells = new LinkedHashMap<>();
    header.labels.forEach((key, column) -> cells.put(key, row.text(column)));
    if (shift > 0) {
      cells.put(Titles.SAMPLE, row.text(0));
    }
    return cells;
  }

  /** Nothing tells which cell is lost or surplus, so every value may be under the wrong x. */
  private void requireAllCells(Row row, int shift) {
    if (!row.reaches(header.end)) {
      throw input.refusal(
          row.place(row.size())
              + " is missing: the row has "
              + row.size()
              + " cells, and the header "
              + header.row.width()
              + "; the file may be cut short, so copy or export it again");
    }
    int width = row.width();
    if (width > header.end + shift && width > header.row.width()) {
      throw input.refusal(
          row.place(width - 1)
              + " holds "
              + Labels.excerpt(row.text(width - 1))
              + ", but the header has only "
              + header.row.width()
              + " cells; a name or number that holds the separator must be in quotes");
    }
  }

  private void warnOfPaddedGroup(String cell, Row row) {
    if (groupCells.size() < MAX_GROUPS_REMEMBERED && !cell.isBlank()) {
      String before = groupCells.put(ApostropheEscape.label(cell), cell);
      if (before != null && !before.equals(cell)) {
        input.warn(
            "the groups "
                + Labels.excerpt(before)
                + " and "
                + Names.quote(cell)
                + " in row "
                + row.number()
                + " differ only in outer spaces or the coding of accents, and are taken as one");
      }
    }
  }
}
