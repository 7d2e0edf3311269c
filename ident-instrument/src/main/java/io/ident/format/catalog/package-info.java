/** Lists the built-in formats for the service loader. */
@NullMarked
package io.ident.format.catalog;

import org.jspecify.annotations.NullMarked;
