/** Reports: start from {@link io.ident.report.Report}. The packages below this one are no API. */
@NullMarked
package io.ident.report;

import org.jspecify.annotations.NullMarked;
