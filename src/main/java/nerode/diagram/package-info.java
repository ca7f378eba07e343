/** State diagrams as SVG, laid out by ELK. */
@Internal
@NullMarked
package nerode.diagram;

import nerode.Internal;
import org.jspecify.annotations.NullMarked;
