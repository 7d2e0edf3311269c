package io.ident.instrument;

import io.ident.SettingException;
import io.ident.spectrum.Spectrum;
import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;

/**
 * What a vendor writes: an open connection that delivers one scan at a time.
 *
 * <p>All calls come from the thread that ran {@link Driver#open}, and may block. At a time-out or
 * cancellation that thread is interrupted; if it does not return, {@link #close} is called from
 * another. After an exception the device is closed and a new one is opened, unless it is a {@link
 * SettingException}, or an {@link InstrumentException} that says refused or not ready.
 */
public interface Device extends Closeable {
  /** Returns the identity and capabilities. It is called once, after opening. */
  InstrumentInfo info() throws IOException, InterruptedException;

  /**
   * Measures now, and returns the values as the device gives them, with their units. The metadata
   * is kept; {@link Instrument#WARNINGS} is the place for what the user should know.
   */
  Spectrum scan(Scan scan) throws IOException, InterruptedException;

  /** Sets a time within {@link InstrumentInfo#integrationTimes}; not called if there are none. */
  default void setIntegrationTime(Duration time) throws IOException, InterruptedException {
    throw new UnsupportedOperationException("setIntegrationTime is not implemented");
  }

  /** Measures and keeps a background; called only under {@link Capability#OWN_BACKGROUND}. */
  default void storeBackground(Scan scan) throws IOException, InterruptedException {
    throw new UnsupportedOperationException("storeBackground is not implemented");
  }

  /** Releases the connection. It is called once. */
  @Override
  default void close() throws IOException {}
}
