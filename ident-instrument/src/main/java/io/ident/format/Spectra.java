package io.ident.format;

import io.ident.SettingException;
import io.ident.disk.AtomicFile;
import io.ident.disk.FileErrors;
import io.ident.plugin.Plugins;
import io.ident.print.Names;
import io.ident.spectrum.Spectrum;
import io.ident.spectrum.XUnit;
import io.ident.spectrum.YUnit;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;

/** Reads and writes files of spectra. A file's format is recognised by its content. */
public final class Spectra {
  private Spectra() {}

  /** Reads a file or folder with the default options. */
  public static List<Spectrum> read(Path path) {
    return read(path, ReadOptions.defaults());
  }

  /** Reads a file or folder. */
  public static List<Spectrum> read(Path path, ReadOptions options) {
    List<Spectrum> spectra = new ArrayList<>();
    forEach(path, options, spectra::add);
    return List.copyOf(spectra);
  }

  /** Reads the content of a file, under a name for messages. */
  public static List<Spectrum> read(byte[] content, String name, ReadOptions options) {
    List<Spectrum> spectra = new ArrayList<>();
    read(new Input(name, content, options), spectra::add);
    return List.copyOf(spectra);
  }

  /** Reads a stream to its end, under a name for messages, and leaves it open. */
  public static List<Spectrum> read(InputStream in, String name, ReadOptions options) {
    try {
      return read(in.readAllBytes(), name, options);
    } catch (IOException e) {
      throw FileErrors.reading(name, e);
    }
  }

  /** Passes on the spectra of a file or folder one by one. */
  public static void forEach(Path path, ReadOptions options, Consumer<Spectrum> action) {
    try {
      if (!Files.isDirectory(path)) {
        read(new Input(path.toString(), Files.readAllBytes(path), options), action);
        return;
      }
      try (var files = Files.walk(path)) {
        for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
          Path relative = path.relativize(file);
          String group = relative.getNameCount() > 1 ? relative.getName(0).toString() : "";
          forEach(file, options, s -> action.accept(s.withGroup(s.group().orElse(group))));
        }
      }
    } catch (IOException e) {
      throw FileErrors.reading(path, e);
    }
  }

  private static void read(Input input, Consumer<Spectrum> action) {
    ReadOptions options = input.options();
    try {
      for (Format format : installed()) {
        if (format.recognizes(input)) {
          format.read(
              input,
              s ->
                  action.accept(
                      (s.xUnit() == XUnit.UNKNOWN ? s.withXUnit(options.xUnit()) : s)
                          .withYUnit(s.yUnit() == YUnit.UNKNOWN ? options.yUnit() : s.yUnit())
                          .withMetadata(Spectrum.SOURCE, input.name())));
          return;
        }
      }
      throw input.refusal("it is of no known format");
    } catch (IOException e) {
      throw FileErrors.reading(input.name(), e);
    }
  }

  /** Writes a wide table, so that the file is either whole or untouched. */
  public static void write(List<Spectrum> spectra, Path file) {
    AtomicFile.write(file, out -> write(spectra, out, "table"));
  }

  /** Writes to a stream in the format of this name, and leaves the stream open. */
  public static void write(List<Spectrum> spectra, OutputStream out, String format) {
    try {
      for (Format candidate : installed()) {
        if (candidate instanceof WritableFormat writable && candidate.name().equals(format)) {
          writable.write(spectra, out);
          return;
        }
      }
      throw new SettingException("unknown format " + Names.quote(format));
    } catch (IOException e) {
      throw FileErrors.writing("the stream", e);
    }
  }

  /** Returns the names of the installed formats. */
  public static List<String> formats() {
    return installed().stream().map(Format::name).toList();
  }

  private static List<Format> installed() {
    return Plugins.load(
            FormatProvider.class, loader -> ServiceLoader.load(FormatProvider.class, loader))
        .providers()
        .stream()
        .flatMap(provider -> provider.formats().stream())
        .toList();
  }
}
