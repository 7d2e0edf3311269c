package io.ident.instrument.emulator;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** An Ocean spectrometer, whose pixel p lies at 340 + p / 2 nm. */
@SuppressWarnings("ByteBufferBackingArray") // Each buffer is allocated whole.
public final class OceanEmulator extends Emulator {
  public volatile String serialNumber = "S01234";
  public volatile int pixels = 1024;
  public volatile int spectrumType = 0x00101100;
  public volatile float[] nonLinearity = {};
  public volatile int spectrumFlags;
  public volatile boolean defers;
  public final Map<Integer, Integer> settings = new ConcurrentHashMap<>();

  public OceanEmulator() throws IOException {
    start();
  }

  @Override
  protected Answer answer(DataInputStream in) throws IOException {
    ByteBuffer request = read(in, 64);
    int type = request.getInt(8);
    boolean sound =
        request.get(22) == 0
            || Arrays.equals(md5(request.array(), 44), Arrays.copyOfRange(request.array(), 44, 60));
    byte[] data = data(type, request);
    return answer(
        type == spectrumType,
        fault -> {
          int error = !sound ? 3 : data == null ? 2 : fault == Fault.REFUSAL ? 7 : 0;
          int flags = error != 0 ? 9 : (request.getShort(4) & 4) != 0 ? 3 : 1;
          ByteBuffer reply =
              frame(
                  request,
                  flags | (type == spectrumType ? spectrumFlags : 0),
                  error,
                  fault == Fault.WRONG_TYPE ? type + 1 : type,
                  error == 0 ? data : new byte[0]);
          if (fault == Fault.HUGE_LENGTH) {
            reply.putInt(40, 0xfffffff0);
          } else if (fault == Fault.BAD_CHECKSUM) {
            reply.array()[44] ^= 1;
          }
          byte[] wait = defers ? frame(request, 1, 255, type, new byte[0]).array() : new byte[0];
          return littleEndian(wait.length + reply.capacity()).put(wait).put(reply.array()).array();
        });
  }

  private byte[] data(int type, ByteBuffer request) {
    if (type == spectrumType) {
      ByteBuffer counts = littleEndian(2 * pixels);
      Arrays.stream(scan(pixels)).forEach(count -> counts.putShort((short) count));
      return counts.array();
    }
    return switch (type) {
      case 0x00000100 -> (serialNumber + "junk").getBytes(StandardCharsets.US_ASCII);
      case 0x00000101 -> new byte[] {(byte) serialNumber.length()};
      case 0x00180100 -> new byte[] {2};
      case 0x00180101 -> littleEndian(4).putFloat(request.get(24) == 0 ? 340 : 0.5f).array();
      case 0x00181100 -> nonLinearity.length == 0 ? null : new byte[] {(byte) nonLinearity.length};
      case 0x00181101 -> littleEndian(4).putFloat(nonLinearity[request.get(24)]).array();
      case 0x00110010, 0x00110110, 0x00120010, 0x00121010 -> {
        settings.put(type, request.getInt(24));
        yield new byte[0];
      }
      default -> null;
    };
  }

  private static ByteBuffer frame(ByteBuffer request, int flags, int error, int type, byte[] data) {
    int payload = data.length > 16 ? data.length : 0;
    ByteBuffer frame = littleEndian(64 + payload);
    frame.put(new byte[] {(byte) 0xC1, (byte) 0xC0, 0, 0x11});
    frame.putShort((short) flags).putShort((short) error).putInt(type).putInt(request.getInt(12));
    frame.put(22, request.get(22)).put(23, (byte) (data.length - payload));
    frame.putInt(40, payload + 20).put(payload > 0 ? 44 : 24, data);
    if (request.get(22) == 1) {
      frame.put(44 + payload, md5(frame.array(), 44 + payload));
    }
    return frame.put(60 + payload, HexFormat.of().parseHex("c5c4c3c2"));
  }

  private static byte[] md5(byte[] bytes, int length) {
    try {
      return MessageDigest.getInstance("MD5").digest(Arrays.copyOf(bytes, length));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }
}
