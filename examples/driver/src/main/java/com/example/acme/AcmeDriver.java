package com.example.acme;

import io.ident.SettingException;
import io.ident.instrument.Address;
import io.ident.instrument.Capability;
import io.ident.instrument.Device;
import io.ident.instrument.Driver;
import io.ident.instrument.InstrumentInfo;
import io.ident.instrument.Scan;
import io.ident.spectrum.Axis;
import io.ident.spectrum.Spectrum;
import io.ident.spectrum.XUnit;
import io.ident.spectrum.YUnit;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.Socket;

/** A made-up spectrometer. It answers I with its serial number, and S with 256 counts. */
public final class AcmeDriver implements Driver {
  private static final Axis AXIS = Axis.even(950, 1650, 256, XUnit.NANOMETRE);

  @Override
  public String scheme() {
    return "acme";
  }

  @Override
  public Device open(Address address) throws IOException {
    String host = address.host().orElseThrow(() -> new SettingException("give acme://HOST:PORT"));
    var socket = new Socket(host, address.port().orElse(5025));
    var in = new DataInputStream(socket.getInputStream());
    return new Device() {
      @Override
      public InstrumentInfo info() throws IOException {
        socket.getOutputStream().write('I');
        return InstrumentInfo.of("Acme NIR", in.readUTF(), Capability.DARK, Capability.BACKGROUND)
            .withFullScale(65535);
      }

      @Override
      public Spectrum scan(Scan scan) throws IOException {
        socket.getOutputStream().write('S');
        double[] counts = new double[AXIS.size()];
        for (int i = 0; i < counts.length; i++) {
          counts[i] = in.readUnsignedShort();
        }
        return Spectrum.of(AXIS, counts).withYUnit(YUnit.COUNTS);
      }

      @Override
      public void close() throws IOException {
        socket.close();
      }
    };
  }
}
