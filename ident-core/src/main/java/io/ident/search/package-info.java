/** The choice of a search that divides a library by itself. Uses text forms only. */
@NullMarked
package io.ident.search;

import org.jspecify.annotations.NullMarked;
