package com.example.acme;

import io.ident.instrument.Scan;
import io.ident.instrument.kit.DriverContract;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Runs the kit against an emulator on the loopback. */
class AcmeDriverTest extends DriverContract {
  private final Random noise = new Random(1);
  private ServerSocket server;
  private volatile int light;
  private volatile boolean silent;

  @Override
  protected String address() {
    return "acme://127.0.0.1:" + server.getLocalPort();
  }

  @Override
  protected void present(Scan.Kind kind) {
    light = kind == Scan.Kind.DARK ? 500 : kind == Scan.Kind.BACKGROUND ? 50_000 : 20_000;
  }

  @Override
  protected boolean stall() {
    silent = true;
    return true;
  }

  @Override
  protected void resume() {
    silent = false;
  }

  @BeforeEach
  void startEmulator() throws IOException {
    server = new ServerSocket(0, 10, InetAddress.getLoopbackAddress());
    new Thread(this::serve).start();
  }

  @AfterEach
  void stopEmulator() throws IOException {
    server.close();
  }

  private void serve() {
    while (!server.isClosed()) {
      try (Socket client = server.accept()) {
        var out = new DataOutputStream(new BufferedOutputStream(client.getOutputStream()));
        for (int command; (command = client.getInputStream().read()) >= 0; out.flush()) {
          if (command == 'I') {
            out.writeUTF("A-1001");
          } else if (!silent) {
            for (int i = 0; i < 256; i++) {
              out.writeShort(light + noise.nextInt(100));
            }
          }
        }
      } catch (IOException e) {
        // The driver has hung up, or the test is over.
      }
    }
  }
}
