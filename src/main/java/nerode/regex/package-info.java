/** The syntax tree of regular expressions, to and from automata. */
@Internal
@NullMarked
package nerode.regex;

import nerode.Internal;
import org.jspecify.annotations.NullMarked;
