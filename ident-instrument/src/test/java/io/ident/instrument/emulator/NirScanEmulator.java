package io.ident.instrument.emulator;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/** A NIRscan Nano, whose point i lies at 900 + 3.5 i nm. */
@SuppressWarnings("ByteBufferBackingArray") // Each buffer is allocated whole.
public final class NirScanEmulator extends Emulator {
  private static final int POINTS = 228;

  /** How many questions for the status a scan or conversion lasts. */
  public volatile int polls;

  /** Acknowledges a start without scanning. */
  public volatile boolean stuck;

  public volatile int extraFileSize;

  private int[] lastScan = new int[POINTS];
  private ByteBuffer file = littleEndian(0);
  private int scanning;
  private int converting;

  public NirScanEmulator() throws IOException {
    start();
  }

  @Override
  protected Answer answer(DataInputStream in) throws IOException {
    ByteBuffer header = read(in, 12);
    ByteBuffer body = read(in, header.getShort(10) + 4);
    int command = body.getShort(0);
    int sum = sum(header.array(), 8, 12) + sum(body.array(), 0, body.capacity() - 4);
    byte[] done = sum == header.getInt(4) ? run(command, (header.get(8) & 0x80) != 0) : null;
    return answer(
        command == 0x002E,
        fault -> {
          boolean refused = done == null || fault == Fault.REFUSAL;
          byte[] data = refused ? new byte[0] : done;
          ByteBuffer reply = littleEndian(18 + data.length);
          reply.put("ABCD".getBytes(StandardCharsets.US_ASCII)).putInt(0);
          reply.put((byte) (header.get(8) | (refused ? 0x10 : 0))).put(header.get(9));
          reply.putShort((short) (fault == Fault.HUGE_LENGTH ? 0xffff : 2 + data.length));
          reply.putShort((short) (fault == Fault.WRONG_TYPE ? 0x0216 : command)).put(data);
          reply.putInt(4, sum(reply.array(), 8, reply.position()));
          if (fault == Fault.BAD_CHECKSUM) {
            reply.array()[reply.position() - 1] ^= 1;
          }
          return reply.put("DCBA".getBytes(StandardCharsets.US_ASCII)).array();
        });
  }

  private synchronized byte[] run(int command, boolean reads) {
    if (reads == (command == 0x0218 || command == 0x0239)) {
      return null;
    }
    return switch (command) {
      case 0x0233 -> "6100014\0".getBytes(StandardCharsets.US_ASCII);
      case 0x0237 -> new byte[4];
      case 0x0218 -> scanning > 0 ? null : startScan();
      case 0x0219 -> new byte[] {(byte) (scanning-- > 0 ? 0 : 1)};
      case 0x0239 -> scanning > 0 || converting > 0 ? null : convert();
      case 0x023A -> new byte[] {(byte) (converting-- > 0 ? 0 : 1)};
      case 0x002D -> littleEndian(4).putInt(file.capacity() + extraFileSize).array();
      case 0x002E -> {
        byte[] piece = new byte[converting > 0 ? 0 : Math.min(510, file.remaining())];
        file.get(piece);
        yield piece;
      }
      default -> null;
    };
  }

  /** As if an earlier connection had started a scan. */
  public synchronized void beBusy() {
    scanning = 3;
  }

  private byte[] startScan() {
    lastScan = stuck ? lastScan : scan(POINTS);
    scanning = polls;
    return new byte[0];
  }

  private byte[] convert() {
    file = littleEndian(4 + 12 * POINTS).putInt(POINTS);
    for (int i = 0; i < POINTS; i++) {
      file.putDouble(900 + 3.5 * i).putInt(lastScan[i]);
    }
    file.rewind();
    converting = polls;
    return new byte[0];
  }

  private static int sum(byte[] bytes, int from, int to) {
    return IntStream.range(from, to).map(i -> Byte.toUnsignedInt(bytes[i])).sum();
  }
}
