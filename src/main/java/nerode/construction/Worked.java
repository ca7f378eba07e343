package nerode.construction;

import java.util.List;
import java.util.function.Supplier;
import nerode.automata.Machine;

/** A construction's result. Its steps are written out only on request, since grading needs none. */
public sealed interface Worked {
    Supplier<List<String>> steps();

    /** An automaton. */
    record Built(Machine machine, Supplier<List<String>> steps) implements Worked {}

    /** A regex, a grammar, equations or rounds. */
    record Written(List<String> lines, Supplier<List<String>> steps) implements Worked {}
}
