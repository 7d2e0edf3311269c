package io.ident.format.internal.encoding;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * Decodes a file by its byte-order mark, else as declared, else as UTF-16 if it looks like that,
 * else as UTF-8 with Windows-1252 for each byte that is not UTF-8.
 */
public final class Decoder {
  public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  public static final char END_OF_FILE = 0x1a;

  private static final int SNIFFED_BYTES = 256;
  private static final int HEAD_LENGTH = 1 << 14;
  private static final String FALLBACK = fallback();

  /** What stands for any other byte in text that was decoded as ASCII. */
  private static final char NOT_ASCII = 0xfffd;

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes;
  private final CharBuffer chars;
  private boolean ended;
  private boolean guessed;

  public Decoder(InputStream file, Optional<Charset> declared, int bufferSize) throws IOException {
    byte[] start = file.readNBytes(SNIFFED_BYTES);
    Charset charset =
        marked(new String(start, StandardCharsets.ISO_8859_1))
            .or(() -> declared)
            .orElseGet(() -> unmarked(start));
    var whole = new PushbackInputStream(file, SNIFFED_BYTES);
    whole.unread(start);
    in = whole;
    decoder =
        charset
            .newDecoder()
            .onUnmappableCharacter(CodingErrorAction.REPLACE)
            .onMalformedInput(
                charset.equals(StandardCharsets.UTF_8)
                    ? CodingErrorAction.REPORT
                    : CodingErrorAction.REPLACE);
    bytes = ByteBuffer.allocate(bufferSize).flip();
    chars = CharBuffer.allocate(bufferSize);
  }

  /** Returns the first few thousand characters, from the first that is not blank. */
  public static String head(InputStream file, Optional<Charset> declared) throws IOException {
    String head = new Decoder(file, declared, HEAD_LENGTH).read();
    return (head.startsWith("\ufeff") ? head.substring(1) : head).stripLeading();
  }

  /** Tells whether a {@link #head} holds something, and hardly any of it is control characters. */
  public static boolean isText(String head) {
    long controls =
        head.chars().filter(c -> c < ' ' && !Character.isWhitespace(c) && c != END_OF_FILE).count();
    return !head.isEmpty() && controls * 20 < head.length();
  }

  /** Tells whether a {@link #head} is that of a tar archive. */
  public static boolean isTar(String head) {
    return head.lastIndexOf("\0ustar", 257) >= 0;
  }

  private static String fallback() {
    byte[] all = new byte[256];
    for (int i = 0; i < all.length; i++) {
      all[i] = (byte) i;
    }
    return new String(all, WINDOWS_1252);
  }

  private static Optional<Charset> marked(String start) {
    if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    return start.startsWith("\u00ef\u00bb\u00bf")
        ? Optional.of(StandardCharsets.UTF_8)
        : Optional.empty();
  }

  private static Charset unmarked(byte[] start) {
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) * 3 > start.length) {
      return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }

  /** Returns the next part of the text, which is empty only at the end. */
  public String read() throws IOException {
    if (!bytes.hasRemaining() && !ended) {
      refill();
    }
    if (decoder.charset().equals(StandardCharsets.UTF_8)) {
      // Most tables are ASCII throughout, which becomes a string without being widened first.
      var text =
          new String(bytes.array(), bytes.position(), bytes.remaining(), StandardCharsets.US_ASCII);
      if (text.indexOf(NOT_ASCII) < 0) {
        bytes.position(bytes.limit());
        return text;
      }
    }
    return decode();
  }

  private String decode() throws IOException {
    chars.clear();
    while (true) {
      var result = decoder.decode(bytes, chars, ended);
      if (result.isError() && chars.hasRemaining()) {
        chars.put(FALLBACK.charAt(bytes.get() & 0xff));
        guessed = true;
      } else if (chars.position() > 0 || ended) {
        return chars.flip().toString();
      } else {
        refill();
      }
    }
  }

  private void refill() throws IOException {
    bytes.compact();
    int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
    ended = count == 0;
    bytes.position(bytes.position() + count).flip();
  }

  /** Tells whether any byte so far has been taken as Windows-1252. */
  public boolean guessed() {
    return guessed;
  }
}
