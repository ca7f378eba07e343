/** Verdicts as CSV, JSON, XML and HTML, and in the formats of course systems. */
@Internal
@NullMarked
package nerode.report;

import nerode.Internal;
import org.jspecify.annotations.NullMarked;
