/** A reader for each way of writing a language down. {@link nerode.notation.AnswerReader} chooses among them. */
@Internal
@NullMarked
package nerode.notation;

import nerode.Internal;
import org.jspecify.annotations.NullMarked;
