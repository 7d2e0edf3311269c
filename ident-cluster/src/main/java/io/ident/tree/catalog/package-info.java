/** Makes the cluster tree known to plans and method files. Not exported. */
@NullMarked
package io.ident.tree.catalog;

import org.jspecify.annotations.NullMarked;
