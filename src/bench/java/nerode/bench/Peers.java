package nerode.bench;

import dk.brics.automaton.Automaton;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.Randoms;
import nerode.automata.Dfa;
import nerode.automata.Nfa;
import net.automatalib.alphabet.impl.Alphabets;
import net.automatalib.automaton.fsa.impl.CompactDFA;
import net.automatalib.automaton.fsa.impl.CompactNFA;

/** nerode's automata in the types of dk.brics.automaton and AutomataLib. */
final class Peers {
    static final net.automatalib.alphabet.Alphabet<Integer> BITS = Alphabets.integers(0, 1);

    private Peers() {}

    static Automaton brics(Nfa nfa) {
        List<List<Integer>> edges = new ArrayList<>();
        nfa.forEachEdge((from, symbol, to) -> edges.add(List.of(from, symbol, to)));
        return Randoms.oracle(
                new Randoms.Graph(
                        nfa.states(),
                        edges,
                        Arrays.stream(nfa.acceptingStates()).boxed().collect(Collectors.toSet())),
                "01");
    }

    /** For an NFA without ε-moves. */
    static CompactNFA<Integer> automataLib(Nfa nfa) {
        CompactNFA<Integer> copy = new CompactNFA<>(BITS, nfa.states());
        for (int state = 0; state < nfa.states(); state++) {
            copy.addIntState(nfa.isAccepting(state));
            copy.setInitial(state, nfa.isStart(state));
        }
        nfa.forEachEdge((from, symbol, to) -> copy.addTransition(from, symbol, to));
        return copy;
    }

    static CompactDFA<Integer> automataLib(Dfa dfa) {
        CompactDFA<Integer> copy = new CompactDFA<>(BITS, dfa.states());
        IntStream.range(0, dfa.states()).forEach(state -> copy.addIntState(dfa.isAccepting(state)));
        for (int state = 0; state < dfa.states(); state++) {
            copy.setTransition(state, 0, dfa.step(state, 0));
            copy.setTransition(state, 1, dfa.step(state, 1));
        }
        copy.setInitialState(0);
        return copy;
    }
}
