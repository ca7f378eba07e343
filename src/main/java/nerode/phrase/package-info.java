/** Turns a teacher's description, such as "no substring 101", into a DFA. */
@Internal
@NullMarked
package nerode.phrase;

import nerode.Internal;
import org.jspecify.annotations.NullMarked;
