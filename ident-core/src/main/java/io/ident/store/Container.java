package io.ident.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** What the writer and the reader of a method file agree on. */
public final class Container {
  static final int FORMAT_VERSION = 1;
  static final String MANIFEST = "manifest.json";
  static final String CHECKSUMS = "SHA256SUMS";
  static final String ARRAY = ".npy";
  static final int MOST_MANIFEST_BYTES = 16 << 20;

  private Container() {}

  /** Returns the version of Ident that is running. */
  public static String softwareVersion() {
    try (InputStream in = Container.class.getResourceAsStream("version.txt")) {
      return in == null ? "unknown" : new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the SHA-256, in hexadecimal, of what a method writes as its file. */
  public static String hashOf(Consumer<OutputStream> saving) {
    MessageDigest digest = sha256();
    saving.accept(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
    return hex(digest.digest());
  }

  static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  static String hex(byte[] digest) {
    return HexFormat.of().formatHex(digest);
  }

  /** Lists the digests as {@code sha256sum} does, so that it can check an unpacked file. */
  static byte[] checksums(Map<String, String> digests) {
    var lines = new StringBuilder();
    new TreeMap<>(digests).forEach((name, digest) -> lines.append(digest + "  " + name + "\n"));
    return lines.toString().getBytes(StandardCharsets.UTF_8);
  }
}
