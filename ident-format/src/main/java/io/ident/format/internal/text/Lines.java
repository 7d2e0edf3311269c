package io.ident.format.internal.text;

import io.ident.format.Input;
import io.ident.format.Limit;
import io.ident.format.internal.encoding.Decoder;
import java.io.IOException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The lines of a text file, with any line ends, of a length that the limits allow. */
public final class Lines {
  private static final int CHARACTERS_FOR_EACH_POINT = 16;
  private static final int MAX_UNCHECKED_CHARACTERS = 1 << 20;

  private final Input input;
  private final Decoder decoder;
  private String buffer = "";
  private int position;
  // The next line feed and carriage return in the buffer, or its end. Each is sought once.
  private int lineFeed = -1;
  private int carriageReturn = -1;
  private boolean afterReturn;
  private boolean complete = true;
  private long number;
  private UnaryOperator<String> change = UnaryOperator.identity();
  private @Nullable String returned;

  public Lines(Input input) throws IOException {
    int size = (int) Math.min(1 << 16, input.size() + 16);
    this.input = input;
    this.decoder = new Decoder(input.stream(0), input.options().encoding(), size);
  }

  /** Checks the length of text that is held at once. */
  public static void requireLength(Input input, long characters) {
    if (characters > MAX_UNCHECKED_CHARACTERS) {
      input.require(Limit.POINTS, characters / CHARACTERS_FOR_EACH_POINT);
    }
  }

  /** Returns the next line without its end, or null after the last. */
  public @Nullable String next() throws IOException {
    if (returned != null) {
      String again = returned;
      returned = null;
      number++;
      return again;
    }
    StringBuilder start = null;
    while (position < buffer.length() || refill()) {
      if (afterReturn) {
        afterReturn = false;
        position += buffer.charAt(position) == '\n' ? 1 : 0;
        continue;
      }
      int end = endOfLine();
      String part = buffer.substring(position, end);
      if (end < buffer.length()) {
        afterReturn = buffer.charAt(end) == '\r';
        position = end + 1;
        return finished(start == null ? part : start.append(part).toString());
      }
      position = end;
      start = (start == null ? new StringBuilder() : start).append(part);
      requireLength(input, start.length());
    }
    if (start == null) {
      return null;
    }
    String last = finished(start.toString());
    complete = last.isBlank();
    return last;
  }

  /** Has each further line changed before it is returned. */
  public void rewrite(UnaryOperator<String> newChange) {
    change = newChange;
  }

  /** Makes the line last returned the next one. */
  public void putBack(String line) {
    returned = line;
    number--;
  }

  private int endOfLine() {
    lineFeed = lineFeed < position ? nextOrEnd('\n') : lineFeed;
    carriageReturn = carriageReturn < position ? nextOrEnd('\r') : carriageReturn;
    return Math.min(lineFeed, carriageReturn);
  }

  private int nextOrEnd(char wanted) {
    int found = buffer.indexOf(wanted, position);
    return found < 0 ? buffer.length() : found;
  }

  /** Files that were joined have byte-order marks and DOS end marks on inner lines too. */
  private String finished(String line) {
    number++;
    int end = line.length();
    while (end > 0 && line.charAt(end - 1) == Decoder.END_OF_FILE) {
      end--;
    }
    return change.apply(line.substring(line.startsWith("\ufeff") ? 1 : 0, end));
  }

  private boolean refill() throws IOException {
    position = 0;
    lineFeed = -1;
    carriageReturn = -1;
    buffer = decoder.read();
    return !buffer.isEmpty();
  }

  /** Returns the number of the line last returned, from 1. */
  public long number() {
    return number;
  }

  /** Tells whether the line last returned had a line end, and so was not cut. */
  public boolean complete() {
    return complete;
  }

  /** Tells whether the encoding has had to be guessed so far. */
  public boolean guessedEncoding() {
    return decoder.guessed();
  }
}
