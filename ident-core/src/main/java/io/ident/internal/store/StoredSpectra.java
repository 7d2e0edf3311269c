package io.ident.internal.store;

import io.ident.FileException;
import io.ident.internal.math.SharedValues;
import io.ident.internal.system.Sha256;
import io.ident.spectrum.Axis;
import io.ident.spectrum.Grid;
import io.ident.spectrum.Spectrum;
import io.ident.spectrum.XUnit;
import io.ident.spectrum.YUnit;
import java.security.MessageDigest;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Axes and raw spectra in a method file, each spectrum on the axis that it came with. */
public final class StoredSpectra {
  private StoredSpectra() {}

  /** Adds an axis under a name, and returns its description for the manifest. */
  public static JsonObject writeAxis(ArchiveWriter archive, String name, Axis axis) {
    archive.vector(name, axis.x());
    return new JsonObject()
        .put("unit", axis.unit())
        .put("segments", axis.segments().stream().map(Axis.Segment::size).toList());
  }

  /** Reads what {@link #writeAxis} wrote. */
  public static Axis readAxis(Archive archive, String name, Json description) {
    List<Axis.Segment> segments = readSegments(description);
    int size = segments.isEmpty() ? 0 : segments.get(segments.size() - 1).end();
    XUnit unit = XUnit.parse(description.get("unit").text());
    return Axis.of(archive.takeMatrix(name, 1, size)[0], unit, segments);
  }

  static List<Axis.Segment> readSegments(Json description) {
    List<Axis.Segment> segments = new ArrayList<>();
    int end = 0;
    for (Json size : description.get("segments").items()) {
      segments.add(new Axis.Segment(end, end + size.count()));
      end += size.count();
    }
    return segments;
  }

  /** Adds a grid under a name, and returns its description for the manifest. */
  public static JsonObject writeGrid(ArchiveWriter archive, String name, Grid grid) {
    return writeAxis(archive, name, grid.axis()).put("yUnit", grid.yUnit());
  }

  /** Reads what {@link #writeGrid} wrote. */
  public static Grid readGrid(Archive archive, String name, Json description) {
    return new Grid(
        readAxis(archive, name, description), YUnit.parse(description.get("yUnit").text()));
  }

  /**
   * Adds spectra as a folder, and returns their count and a hash of their values for the manifest.
   */
  public static JsonObject write(ArchiveWriter archive, String folder, List<Spectrum> spectra) {
    Map<Axis, Integer> axisNumbers = new HashMap<>();
    List<List<Spectrum>> byAxis = new ArrayList<>();
    List<JsonObject> axes = new ArrayList<>();
    List<JsonObject> descriptions = new ArrayList<>();
    MessageDigest all = Sha256.start();
    for (Spectrum spectrum : spectra) {
      int number = axisNumbers.computeIfAbsent(spectrum.axis(), axis -> byAxis.size());
      if (number == byAxis.size()) {
        byAxis.add(new ArrayList<>());
        axes.add(writeAxis(archive, folder + "/x-" + number, spectrum.axis()));
      }
      byAxis.get(number).add(spectrum);
      byte[] digest = Sha256.start().digest(Sha256.bytesOf(spectrum.y()));
      all.update(digest);
      descriptions.add(
          new JsonObject()
              .put("name", spectrum.name())
              .put("axis", number)
              .put("yUnit", spectrum.yUnit())
              .put("metadata", spectrum.metadata())
              .put("sha256", HexFormat.of().formatHex(digest)));
    }
    for (int number = 0; number < byAxis.size(); number++) {
      List<Spectrum> rows = byAxis.get(number);
      archive.matrix(folder + "/y-" + number, rows.size(), row -> rows.get(row).y());
    }
    archive.lines(folder + "/axes.jsonl", axes);
    archive.lines(folder + "/spectra.jsonl", descriptions);
    return new JsonObject().put("count", spectra.size()).put("sha256", Sha256.finish(all));
  }

  /** Reads what {@link #write} wrote. */
  public static List<Spectrum> read(Archive archive, String folder) {
    List<Axis> axes = new ArrayList<>();
    List<Deque<double[]>> rows = new ArrayList<>();
    archive.forEachLine(
        folder + "/axes.jsonl",
        description -> {
          rows.add(new ArrayDeque<>(List.of(archive.takeMatrix(folder + "/y-" + axes.size()))));
          axes.add(readAxis(archive, folder + "/x-" + axes.size(), description));
        });
    List<Spectrum> spectra = new ArrayList<>();
    archive.forEachLine(
        folder + "/spectra.jsonl",
        description -> {
          int number = description.get("axis").count();
          if (number >= axes.size() || rows.get(number).isEmpty()) {
            throw new FileException("a spectrum in " + folder + " has no values");
          }

          var grid = new Grid(axes.get(number), YUnit.parse(description.get("yUnit").text()));
          spectra.add(
              SharedValues.spectrum(
                      grid, rows.get(number).remove(), description.get("name").text(), Map.of())
                  .withMetadata(readMetadata(description)));
        });
    return spectra;
  }

  static Map<String, String> readMetadata(Json description) {
    Map<String, String> metadata = new LinkedHashMap<>();
    description.get("metadata").fields().forEach((key, value) -> metadata.put(key, value.text()));
    return metadata;
  }
}
