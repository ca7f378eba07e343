package nerode.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * An automaton as a person wrote it or will read it. The states that have names come first; any others stand
 * between the letters of an edge that reads a whole word.
 *
 * @param remarks what stands beside a state in its row, such as the subset that it stands for
 */
public record Machine(Alphabet alphabet, Nfa nfa, List<String> names, Map<Integer, String> remarks) {
    /** All the edges from one state to another, which a drawing shows as one. */
    public record Arrow(int from, int to, List<Integer> symbols) {}

    public Machine(Alphabet alphabet, Nfa nfa, List<String> names) {
        this(alphabet, nfa, names, Map.of());
    }

    /** With states called q0, q1 and so on. */
    public static Machine numbered(Alphabet alphabet, Nfa nfa) {
        return new Machine(
                alphabet,
                nfa,
                IntStream.range(0, nfa.states()).mapToObj(state -> "q" + state).toList());
    }

    /** The DFA as a textbook draws it, without its dead state. */
    public static Machine partial(Alphabet alphabet, Dfa dfa, Budget budget) {
        int[] live = Nfas.keeping(dfa.states(), state -> state == 0 || !dfa.isDead(state));
        return numbered(alphabet, Nfas.map(dfa.toNfa(budget), live, budget));
    }

    public int ownStates() {
        return names.size();
    }

    public boolean readsWords() {
        return nfa.states() > names.size();
    }

    public boolean isDfa() {
        return nfa.isDeterministic() && !readsWords();
    }

    public String name(int state) {
        return state < names.size() ? names.get(state) : "_" + (state - names.size() + 1);
    }

    /** As in {@code {A,B}}, or ∅. */
    public String nameSet(int[] states) {
        return states.length == 0
                ? "∅"
                : Arrays.stream(states).mapToObj(this::name).collect(Collectors.joining(",", "{", "}"));
    }

    /** A lone state by its name, any other number as a set. */
    public String nameStates(int[] states) {
        return states.length == 1 ? name(states[0]) : nameSet(states);
    }

    public String label(int symbol) {
        if (symbol != Nfa.EPSILON) {
            return alphabet.symbol(symbol);
        }
        return alphabet.contains("ε") ? "λ" : "ε";
    }

    /** The symbols that head the columns of its table: all of the alphabet, then ε if it is used. */
    public int[] columns() {
        IntStream symbols = IntStream.range(0, alphabet.size());
        return (nfa.hasEmptyMoves() ? IntStream.concat(symbols, IntStream.of(Nfa.EPSILON)) : symbols).toArray();
    }

    /** Its transition table, with the header first. */
    public List<List<String>> table() {
        int[] columns = columns();
        List<List<String>> rows = new ArrayList<>();
        List<String> header = new ArrayList<>(List.of("state"));
        Arrays.stream(columns).forEach(symbol -> header.add(label(symbol)));
        rows.add(header);
        for (int state = 0; state < nfa.states(); state++) {
            List<String> row = new ArrayList<>();
            row.add((nfa.isStart(state) ? "->" : "") + (nfa.isAccepting(state) ? "*" : "") + name(state));
            for (int symbol : columns) {
                int[] targets = nfa.targets(state, symbol);
                row.add(targets.length == 0 ? "-" : nameStates(targets));
            }
            rows.add(row);
        }
        return rows;
    }

    public List<Arrow> arrows() {
        Map<Long, Arrow> arrows = new LinkedHashMap<>();
        nfa.forEachEdge((from, symbol, to) -> arrows.computeIfAbsent(Explorer.pair(from, to), first -> new Arrow(from, to, new ArrayList<>())).symbols().add(symbol));
        return List.copyOf(arrows.values());
    }

    /** Only the chosen states, with the edges between them. */
    public Machine keep(IntPredicate chosen, Budget budget) {
        List<String> kept = IntStream.range(0, nfa.states())
                .filter(chosen)
                .mapToObj(this::name)
                .toList();
        return new Machine(alphabet, Nfas.map(nfa, Nfas.keeping(nfa.states(), chosen), budget), kept);
    }

    public Machine reachablePart(Budget budget) {
        return keep(nfa.reachable()::get, budget);
    }

    public Machine with(Nfa other) {
        return new Machine(alphabet, other, names);
    }
}
