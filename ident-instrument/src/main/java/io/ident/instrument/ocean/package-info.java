/** The Ocean Binary Protocol, over TCP or a serial port. Tested against an emulator only. */
@NullMarked
package io.ident.instrument.ocean;

import org.jspecify.annotations.NullMarked;
