/** The cluster tree search, which finds the structure of a library by itself. Uses core only. */
@NullMarked
package io.ident.tree;

import org.jspecify.annotations.NullMarked;
