package io.ident.format.text;

import io.ident.format.Input;
import io.ident.format.stored.Bytes;
import java.io.IOException;
import java.io.InputStream;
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
final class Decoder {
  private static final String FALLBACK = fallback();

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final ByteBuffer bytes;
  private boolean ended;
  private boolean guessed;

  Decoder(Input input, int bufferSize) throws IOException {
    Optional<Charset> stated = marked(input).or(input.options()::encoding);
    Charset charset = stated.isPresent() ? stated.get() : unmarked(input);
    in = input.stream(0);
    decoder =
        charset
            .newDecoder()
            .onUnmappableCharacter(CodingErrorAction.REPLACE)
            .onMalformedInput(
                charset.equals(StandardCharsets.UTF_8)
                    ? CodingErrorAction.REPORT
                    : CodingErrorAction.REPLACE);
    bytes = ByteBuffer.allocate(bufferSize).flip();
  }

  private static String fallback() {
    byte[] all = new byte[256];
    for (int i = 0; i < all.length; i++) {
      all[i] = (byte) i;
    }
    return new String(all, Bytes.WINDOWS_1252);
  }

  private static Optional<Charset> marked(Input input) throws IOException {
    if (input.startsWith("\u00ff\u00fe\0\0") || input.startsWith("\0\0\u00fe\u00ff")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (input.startsWith("\u00ff\u00fe") || input.startsWith("\u00fe\u00ff")) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    return input.startsWith("\u00ef\u00bb\u00bf")
        ? Optional.of(StandardCharsets.UTF_8)
        : Optional.empty();
  }

  private static Charset unmarked(Input input) throws IOException {
    ByteBuffer head = input.bytes(0, Math.min(input.size(), 256), "the start");
    int[] zeros = new int[2];
    for (int i = 0; i < head.limit(); i++) {
      zeros[i % 2] += head.get(i) == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) * 3 > head.limit()) {
      return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }

  /** Returns how many characters were put into the array, which is 0 only at the end. */
  int read(char[] target) throws IOException {
    var chars = CharBuffer.wrap(target);
    while (true) {
      var result = decoder.decode(bytes, chars, ended);
      if (result.isError() && chars.hasRemaining()) {
        chars.put(FALLBACK.charAt(bytes.get() & 0xff));
        guessed = true;
      } else if (chars.position() > 0 || ended) {
        return chars.position();
      } else {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
      }
    }
  }

  /** Tells whether any byte so far has been taken as Windows-1252. */
  boolean guessed() {
    return guessed;
  }
}
