/** Characters, lines and numbers of text files, whatever their encoding and the default locale. */
@NullMarked
package io.ident.format.text;

import org.jspecify.annotations.NullMarked;
