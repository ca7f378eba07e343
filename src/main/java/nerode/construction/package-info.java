/** The textbook constructions, with the steps that a student would show and the variants that courses teach. */
@Internal
@NullMarked
package nerode.construction;

import nerode.Internal;
import org.jspecify.annotations.NullMarked;
