package io.ident.instrument;

import java.io.IOException;
import java.util.ServiceLoader;
import java.util.Set;

/**
 * Opens the devices of one URI scheme. An implementation is found by {@link ServiceLoader}, and so
 * has a public constructor without arguments.
 */
public interface Driver {
  /** Returns the scheme, in lower case, such as {@code acme} for {@code acme://host:port}. */
  String scheme();

  /** Returns one line for users: the form of the address, and what it reaches. */
  default String usage() {
    return scheme() + ":";
  }

  /** Returns the names that may follow the {@code ?} of an address. Any other is refused. */
  default Set<String> parameters() {
    return Set.of();
  }

  /**
   * Connects to the device at an address, and to nothing else. It is called again after a fault,
   * when the earlier device has been closed. If it fails, it releases what it has opened.
   */
  Device open(Address address) throws IOException, InterruptedException;
}
