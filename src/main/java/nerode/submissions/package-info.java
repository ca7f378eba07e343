/** From folders, zips, exports and course systems' downloads to answers by student and task. */
@Internal
@NullMarked
package nerode.submissions;

import nerode.Internal;
import org.jspecify.annotations.NullMarked;
