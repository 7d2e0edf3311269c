/** Who signed a method, and the keys to do so. Uses only the JDK's Ed25519 and our files. */
@NullMarked
package io.ident.signing;

import org.jspecify.annotations.NullMarked;
