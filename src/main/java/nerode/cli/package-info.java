/** The commands. Each only parses its call, and passes the work on. */
@Internal
@NullMarked
package nerode.cli;

import nerode.Internal;
import org.jspecify.annotations.NullMarked;
