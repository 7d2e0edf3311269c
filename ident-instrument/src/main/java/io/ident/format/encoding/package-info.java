/** Turning the bytes of a file into text. Uses nothing of ours. Not exported. */
@NullMarked
package io.ident.format.encoding;

import org.jspecify.annotations.NullMarked;
