/** The {@code ident} command: a thin shell over the library, a class for each sub-command. */
@NullMarked
package io.ident.cli;

import org.jspecify.annotations.NullMarked;
