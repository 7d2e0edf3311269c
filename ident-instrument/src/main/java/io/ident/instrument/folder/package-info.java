/** A watched folder as an instrument: it takes the files that a vendor's software saves there. */
@NullMarked
package io.ident.instrument.folder;

import org.jspecify.annotations.NullMarked;
