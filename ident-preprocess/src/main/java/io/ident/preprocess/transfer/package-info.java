/** Maps a second instrument onto the library's, from standards measured on both. Not exported. */
@NullMarked
package io.ident.preprocess.transfer;

import org.jspecify.annotations.NullMarked;
