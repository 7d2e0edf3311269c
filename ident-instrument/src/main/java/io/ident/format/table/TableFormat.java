package io.ident.format.table;

import io.ident.format.Input;
import io.ident.format.WritableFormat;
import io.ident.print.Numbers;
import io.ident.spectrum.Axis;
import io.ident.spectrum.Spectrum;
import io.ident.spectrum.XUnit;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Comma-separated wide tables and two-column text. */
public final class TableFormat implements WritableFormat {
  @Override
  public String name() {
    return "table";
  }

  @Override
  public List<String> extensions() {
    return List.of("csv");
  }

  @Override
  public boolean recognizes(Input input) {
    return true;
  }

  @Override
  public void read(Input input, Consumer<Spectrum> sink) throws IOException {
    List<String[]> rows =
        new String(input.stream().readAllBytes(), StandardCharsets.UTF_8)
            .lines()
            .filter(line -> !line.isBlank())
            .map(line -> line.split("[,\t]", -1))
            .toList();
    if (rows.size() < 2) {
      throw input.refusal("it holds no spectrum");
    }
    String[] header = rows.get(0);
    if (header.length == 2) {
      var points =
          rows.stream().filter(row -> row.length == 2 && !Double.isNaN(number(row[0]))).toList();
      sink.accept(
          Spectrum.of(
                  points.stream().mapToDouble(row -> number(row[0])).toArray(),
                  points.stream().mapToDouble(row -> number(row[1])).toArray())
              .withName(input.name().replaceAll(".*[/\\\\]|\\.[^.]*$", "")));
      return;
    }
    int labels = (int) Arrays.stream(header).takeWhile(cell -> Double.isNaN(number(cell))).count();
    Axis axis =
        Axis.of(
            Arrays.stream(header).skip(labels).mapToDouble(TableFormat::number).toArray(),
            XUnit.UNKNOWN);
    for (int r = 1; r < rows.size(); r++) {
      String[] row = rows.get(r);
      if (row.length != header.length) {
        throw input.refusal(
            "row " + (r + 1) + " has " + row.length + " cells, not " + header.length);
      }
      double[] y = Arrays.stream(row).skip(labels).mapToDouble(TableFormat::number).toArray();
      for (int i = 0; i < y.length; i++) {
        if (Double.isNaN(y[i])) {
          input.warn("row " + (r + 1) + ", column " + (labels + i + 1) + " holds no number");
        }
      }
      Spectrum spectrum = Spectrum.of(axis, y);
      for (int c = 0; c < labels; c++) {
        spectrum =
            header[c].equals("sample")
                ? spectrum.withName(row[c])
                : spectrum.withMetadata(header[c], row[c]);
      }
      sink.accept(spectrum);
    }
  }

  private static double number(String cell) {
    try {
      return Double.parseDouble(cell);
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  @Override
  public void write(List<Spectrum> spectra, OutputStream out) throws IOException {
    Axis axis = spectra.get(0).axis();
    writeRow("sample,group,batch", axis.x(), out);
    for (Spectrum spectrum : spectra) {
      if (!spectrum.axis().equals(axis)) {
        throw spectrum.refusal("a table has one axis, and this spectrum's differs from the first");
      }
      writeRow(
          String.join(
              ",", spectrum.name(), spectrum.group().orElse(""), spectrum.batch().orElse("")),
          spectrum.y(),
          out);
    }
  }

  private static void writeRow(String labels, double[] values, OutputStream out)
      throws IOException {
    String numbers =
        Arrays.stream(values).mapToObj(Numbers::exact).collect(Collectors.joining(","));
    out.write((labels + "," + numbers + "\n").getBytes(StandardCharsets.UTF_8));
  }
}
