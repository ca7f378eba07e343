/** Grammars and systems of equations, to and from automata. */
@Internal
@NullMarked
package nerode.grammar;

import nerode.Internal;
import org.jspecify.annotations.NullMarked;
