/** Bruker OPUS through its TCP command interface. Tested against an emulator only. */
@NullMarked
package io.ident.instrument.opus;

import org.jspecify.annotations.NullMarked;
