/** The practice page and its JSON API. */
@Internal
@NullMarked
package nerode.web;

import nerode.Internal;
import org.jspecify.annotations.NullMarked;
