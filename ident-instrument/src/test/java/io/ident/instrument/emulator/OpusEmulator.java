package io.ident.instrument.emulator;

import java.io.DataInputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;

/** An OPUS, whose point i lies at 3800 + 2 i cm-1. It sends them from the highest down. */
public final class OpusEmulator extends Emulator {
  private static final int POINTS = 101;
  private static final String OK = "OK\n\r\n";
  private static final String VERSION = "8.2 Build: 8, 2, 28 20190310\n";
  private static final String FILE = "C:\\Me\u00dfdaten\\100% pure.";

  /** The request lines as they came, a character for each byte. */
  public final BlockingQueue<String> requests = new LinkedBlockingQueue<>();

  /** Replies that replace the usual ones, by the first word of the command. */
  public final Map<String, String> replies = new ConcurrentHashMap<>();

  public final Map<String, int[]> loaded = new ConcurrentHashMap<>();

  private volatile int[] selected;

  public OpusEmulator() throws IOException {
    start();
  }

  @Override
  protected boolean closesAfterReply() {
    return true;
  }

  @Override
  protected Answer answer(DataInputStream in) throws IOException {
    var request = new StringBuilder();
    while (request.indexOf("\r\n\r\n") < 0) {
      request.append((char) in.readUnsignedByte());
    }
    requests.add(request.toString());
    String target = request.toString().split("[ \r]", -1)[1].replace("/OpusCommand.htm?", "");
    String command = URLDecoder.decode(target, StandardCharsets.ISO_8859_1);
    String word = command.split("[ (]", -1)[0];
    String usual = run(word, command.substring(word.length()).strip());
    String reply = replies.getOrDefault(word, usual);
    return answer(
        word.equals("READ_DATA"),
        fault ->
            (fault == null ? reply : spoilt(reply, fault)).getBytes(StandardCharsets.ISO_8859_1));
  }

  private static String spoilt(String reply, Fault fault) {
    return switch (fault) {
      case REFUSAL -> "Error executing the command. ID: 9\n";
      case WRONG_TYPE -> VERSION;
      // There is no checksum, so the nearest fault is a damaged character.
      case BAD_CHECKSUM -> reply.contains("00\n") ? reply.replace("00\n", "0#\n") : "O#\n";
      case HUGE_LENGTH -> reply.replaceFirst("\n" + POINTS + "\n", "\n2147483647\n");
      default -> reply;
    };
  }

  private String run(String word, String argument) {
    return switch (word) {
      case "GET_VERSION_EXTENDED" -> VERSION;
      case "DIAG_STATUS" -> OK + "0\n";
      case "MeasureReference", "READ_FROM_BLOCK", "DATA_VALUES" -> OK;
      case "MeasureSample" -> {
        int[] values = scan(POINTS);
        String file = "\"" + FILE + scans.get() + "\"";
        loaded.put(file, values);
        yield OK + "1\n" + file + " 1\n744\n\r\n0\n";
      }
      case "READ_FROM_FILE" -> {
        int[] values = loaded.get(argument.replaceFirst(" 1$", ""));
        selected = values == null ? selected : values;
        yield values == null ? "Error ID: 8\n" : OK;
      }
      case "READ_DATA" -> {
        var text = new StringBuilder(OK + POINTS + "\n4000.0\n3800.0\n0.01\n");
        for (int i = POINTS - 1; i >= 0; i--) {
          text.append(100 * selected[i]).append('\n');
        }
        yield text + "\r\n";
      }
      case "UNLOAD_FILE" -> loaded.remove(argument) == null ? "Error ID: 8\n" : OK;
      default -> "Error ID: 2\n";
    };
  }
}
