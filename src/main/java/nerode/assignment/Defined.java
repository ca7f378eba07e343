package nerode.assignment;

import nerode.automata.Dfa;
import nerode.construction.Source;

/**
 * A language that the assignment defines.
 *
 * @param source what a construction would start from
 * @param written how it was written, in a form that needs no other file or task
 */
record Defined(Dfa minimal, Source source, Object written) {}
