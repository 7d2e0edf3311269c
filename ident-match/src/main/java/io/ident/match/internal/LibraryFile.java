package io.ident.match.internal;

import io.ident.FileException;
import io.ident.internal.store.Archive;
import io.ident.internal.store.ArchiveWriter;
import io.ident.internal.store.BinaryRecords;
import io.ident.internal.store.CompactSpectra;
import io.ident.internal.store.CompactSpectrum;
import io.ident.internal.store.Container;
import io.ident.internal.store.FileKind;
import io.ident.internal.store.Json;
import io.ident.internal.store.JsonObject;
import io.ident.internal.store.StoredKind;
import io.ident.spectrum.XUnit;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A search library as a stored file: its entries, their band profiles and the grids. */
public final class LibraryFile {
  private static final String KIND = StoredKind.SEARCH_LIBRARY.manifestName();
  private static final int FORMAT_VERSION = 2;
  private static final String ENTRIES = "entries";
  private static final String PROFILES = "profiles";
  private static final int HEAD_BYTES = Float.BYTES + Integer.BYTES;

  /** The loader. */
  public static final FileKind<Catalogue> LOADER = new FileKind<>(KIND, LibraryFile::read);

  private LibraryFile() {}

  /** Returns the file's content. */
  public static ArchiveWriter writer(Catalogue catalogue) {
    var archive = new ArchiveWriter(KIND, FORMAT_VERSION);
    archive
        .manifest()
        .put("softwareVersion", Container.softwareVersion())
        .put("sections", catalogue.sections().stream().map(LibraryFile::describe).toList());
    CompactSpectra.write(archive, ENTRIES, catalogue.entries());
    List<BandProfile> profiles =
        catalogue.sections().stream()
            .flatMap(section -> section.entries().stream())
            .map(Section.Prepared::profile)
            .toList();
    BinaryRecords.write(archive, PROFILES, profiles.size(), i -> record(profiles.get(i)));
    return archive;
  }

  private static JsonObject describe(Section section) {
    return new JsonObject()
        .put("entries", section.entries().size())
        .put("statedUnit", section.statedXUnit())
        .put("unit", section.grid().unit())
        .put("origin", section.grid().origin())
        .put("step", section.grid().step());
  }

  private static ByteBuffer record(BandProfile profile) {
    ByteBuffer record =
        BinaryRecords.allocate(
            HEAD_BYTES + profile.runs().length * Integer.BYTES + profile.values().length);
    record.putFloat(profile.noiseGain()).putInt(profile.runs().length);
    Arrays.stream(profile.runs()).forEach(record::putInt);
    return record.put(profile.values());
  }

  private static Catalogue read(Archive archive) {
    List<CompactSpectrum> entries = CompactSpectra.read(archive, ENTRIES);
    List<Section.Prepared> prepared =
        BinaryRecords.read(
            archive,
            PROFILES,
            entries.size(),
            (i, record) -> new Section.Prepared(entries.get(i), profile(record)));
    List<Section> sections = new ArrayList<>();
    int first = 0;
    for (Json section : archive.manifest().get("sections").items()) {
      int count = section.get("entries").count();
      var grid =
          new SearchGrid(
              XUnit.parse(section.get("unit").text()),
              section.get("origin").number(),
              section.get("step").number());
      require(count > 0 && count <= prepared.size() - first && grid.step() > 0, "a section");
      XUnit stated = XUnit.parse(section.get("statedUnit").text());
      sections.add(new Section(grid, stated, prepared.subList(first, first + count)));
      first += count;
    }
    require(first > 0 && first == prepared.size(), "the number of entries");
    return new Catalogue(sections);
  }

  private static BandProfile profile(ByteBuffer record) {
    String part = "a band profile";
    require(record.remaining() >= HEAD_BYTES, part);
    float noiseGain = record.getFloat();
    int ends = record.getInt();
    require(noiseGain >= 1 && noiseGain <= 2, part);
    require(ends > 0 && ends % 2 == 0 && ends <= record.remaining() / Integer.BYTES, part);
    int[] runs = new int[ends];
    for (int i = 0; i < ends; i++) {
      runs[i] = record.getInt();
      require(runs[i] > (i == 0 ? -SearchGrid.MAX_POINTS : runs[i - 1]), part);
      require(runs[i] < SearchGrid.MAX_POINTS, part);
    }
    BinaryRecords.requireLength(record, BandProfile.byteCount(runs));
    byte[] values = new byte[record.remaining()];
    record.get(values);
    return new BandProfile(runs, values, noiseGain);
  }

  private static void require(boolean valid, String part) {
    if (!valid) {
      throw new FileException(part + " is not valid");
    }
  }
}
