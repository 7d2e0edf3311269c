/** The page of each kind of result. */
@NullMarked
package io.ident.report.content;

import org.jspecify.annotations.NullMarked;
