/** The arithmetic that the analyses of series share. No part of the API. */
@NullMarked
package io.ident.series.numeric;

import org.jspecify.annotations.NullMarked;
