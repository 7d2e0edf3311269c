package io.ident.internal.store;

import io.ident.FileException;
import io.ident.internal.print.Names;
import io.ident.spectrum.Spectrum;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The kinds of stored file, with their names for messages and the place of their raw spectra. A
 * kind that is listed here can be read wherever spectra are, even without the module that wrote it.
 */
public enum StoredKind {
  /** An identity method. Its challenges are a block of their own. */
  IDENTITY("identity", "an identity method", "originals") {
    @Override
    Map<String, List<Spectrum>> blocks(Archive archive) {
      Map<String, List<Spectrum>> blocks = super.blocks(archive);
      if (!archive.manifest().get("challenges").isNull()) {
        blocks.put("challenges", StoredSpectra.read(archive, "challenges"));
      }
      return blocks;
    }
  },

  /** A conformity method. Test and excluded spectra must not be mistaken for its references. */
  CONFORMITY("conformity", "a conformity method", "originals") {
    @Override
    Map<String, List<Spectrum>> blocks(Archive archive) {
      List<Spectrum> spectra = spectra(archive);
      List<String> roles = archive.manifest().get("roles").texts();
      if (roles.size() != spectra.size()) {
        throw new FileException("it has not one role for each spectrum");
      }
      Map<String, List<Spectrum>> blocks = new LinkedHashMap<>();
      blocks.put("reference", new ArrayList<>());
      for (int i = 0; i < roles.size(); i++) {
        blocks.computeIfAbsent(roles.get(i), role -> new ArrayList<>()).add(spectra.get(i));
      }
      return blocks;
    }
  },

  /** A cluster analysis. */
  CLUSTER("cluster", "a cluster analysis", "originals"),

  /** A time series or a map. */
  SERIES("series", "a series", "spectra"),

  /** A calibration that predicts a concentration. Its spectra are its standards. */
  QUANTIFICATION("quantification", "a quantitative calibration", "standards"),

  /** A library for searches. */
  SEARCH_LIBRARY("search-library", "a search library", "entries") {
    @Override
    List<Spectrum> spectra(Archive archive) {
      return CompactSpectra.read(archive, "entries").stream()
          .map(CompactSpectrum::spectrum)
          .toList();
    }
  };

  private final String manifestName;
  private final String description;
  private final String folder;

  /**
   * Creates a kind.
   *
   * @param folder the folder that it gives to {@link StoredSpectra#write}
   */
  StoredKind(String manifestName, String description, String folder) {
    this.manifestName = manifestName;
    this.description = description;
    this.folder = folder;
  }

  /** Returns the name of this kind in a manifest. */
  public String manifestName() {
    return manifestName;
  }

  /** Returns the kind that a manifest names, unless this version of Ident does not know it. */
  public static Optional<StoredKind> named(String manifestName) {
    return Arrays.stream(values())
        .filter(kind -> kind.manifestName.equals(manifestName))
        .findFirst();
  }

  /** Returns what messages call the kind that a manifest names: "an identity method". */
  public static String describe(String manifestName) {
    return named(manifestName)
        .map(kind -> kind.description)
        .orElse("a stored file of the kind " + Names.quote(manifestName));
  }

  /**
   * Verifies a file of this kind, and returns its raw spectra in named blocks, the main one first.
   *
   * @param source the file's name, for messages
   */
  public Map<String, List<Spectrum>> readSpectra(InputStream in, String source) {
    return Archive.read(in, source, new FileKind<>(manifestName, this::blocks));
  }

  Map<String, List<Spectrum>> blocks(Archive archive) {
    return new LinkedHashMap<>(Map.of(folder, spectra(archive)));
  }

  List<Spectrum> spectra(Archive archive) {
    return StoredSpectra.read(archive, folder);
  }
}
