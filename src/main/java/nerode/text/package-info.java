/** Decoding, positions, errors and notes. */
@Internal
@NullMarked
package nerode.text;

import nerode.Internal;
import org.jspecify.annotations.NullMarked;
