/** Finite automata on flat arrays: determinisation, minimisation and comparison, all within a budget. */
@Internal
@NullMarked
package nerode.automata;

import nerode.Internal;
import org.jspecify.annotations.NullMarked;
