/** The assignment file: YAML to tasks, and tasks to the students' copy. */
@Internal
@NullMarked
package nerode.assignment;

import nerode.Internal;
import org.jspecify.annotations.NullMarked;
