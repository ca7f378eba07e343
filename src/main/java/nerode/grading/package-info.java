/** From a task and an answer to a verdict, with its feedback and credit. */
@Internal
@NullMarked
package nerode.grading;

import nerode.Internal;
import org.jspecify.annotations.NullMarked;
