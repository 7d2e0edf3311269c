/** Tables of spectra, whether in delimited text or in a workbook. */
@NullMarked
package io.ident.format.table;

import org.jspecify.annotations.NullMarked;
