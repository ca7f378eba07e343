/**
 * nerode for Java programs: load an assignment, grade an answer, compare two languages. Start at {@link
 * nerode.api.Nerode}.
 *
 * <p>This is the only public package. Code that uses it keeps working in later releases. Every type in it is immutable
 * and safe to share between threads, and nothing in it takes or returns null.
 */
@NullMarked
package nerode.api;

import org.jspecify.annotations.NullMarked;
