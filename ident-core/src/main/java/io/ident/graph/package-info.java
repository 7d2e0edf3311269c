/** Connected sets. Internal; uses only the JDK. */
@NullMarked
package io.ident.graph;

import org.jspecify.annotations.NullMarked;
