/** An exact grader for automata-theory homework. The public interface is {@code nerode.api}. */
@Internal
@NullMarked
package nerode;

import org.jspecify.annotations.NullMarked;
