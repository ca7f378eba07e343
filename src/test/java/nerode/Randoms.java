package nerode;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import nerode.automata.Alphabet;
import nerode.automata.Machine;
import nerode.automata.Nfa;

/** Seeded random regexes, automata and grammars, each with a twin that dk.brics.automaton built on its own. */
public final class Randoms {
    /** Text for nerode, and the same language from the oracle. */
    public record Sample(String text, dk.brics.automaton.Automaton oracle) {}

    /** An automaton as plain data. Symbol -1 is ε, and state 0 starts. */
    public record Graph(int states, List<List<Integer>> edges, Set<Integer> accepting) {}

    private Randoms() {}

    public static Sample regex(Random random, String symbols, int size, boolean withEmptySet) {
        if (size <= 1) {
            int pick = random.nextInt(16);
            if (pick == 0 || (pick == 1 && withEmptySet)) {
                return pick == 0
                        ? new Sample("ε", dk.brics.automaton.Automaton.makeEmptyString())
                        : new Sample("∅", dk.brics.automaton.Automaton.makeEmpty());
            }
            char symbol = symbols.charAt(random.nextInt(symbols.length()));
            return new Sample(String.valueOf(symbol), dk.brics.automaton.Automaton.makeChar(symbol));
        }
        int pick = random.nextInt(20);
        if (pick < 6) {
            Sample body = regex(random, symbols, size - 1, withEmptySet);
            String text = body.text().length() == 1 ? body.text() : "(" + body.text() + ")";
            return switch (pick) {
                case 0 -> new Sample(text + "?", body.oracle().optional());
                case 1 -> new Sample(text + "^+", body.oracle().repeat(1));
                case 2 -> new Sample(text + "^{1,2}", body.oracle().repeat(1, 2));
                default -> new Sample(text + "*", body.oracle().repeat());
            };
        }
        int leftSize = 1 + random.nextInt(size - 1);
        Sample left = regex(random, symbols, leftSize, withEmptySet);
        Sample right = regex(random, symbols, size - leftSize, withEmptySet);
        return pick < 12
                ? new Sample(
                        "(" + left.text() + "|" + right.text() + ")",
                        left.oracle().union(right.oracle()))
                : new Sample(left.text() + right.text(), left.oracle().concatenate(right.oracle()));
    }

    public static Graph graph(Random random, int symbols, int mostStates, boolean deterministic) {
        int states = 1 + random.nextInt(mostStates);
        Set<List<Integer>> edges = new LinkedHashSet<>();
        for (int from = 0; from < states; from++) {
            for (int symbol = deterministic ? 0 : -1; symbol < symbols; symbol++) {
                int count = deterministic
                        ? Math.min(1, random.nextInt(8))
                        : symbol < 0 ? random.nextInt(6) / 5 : random.nextInt(3);
                for (; count > 0; count--) {
                    edges.add(List.of(from, symbol, random.nextInt(states)));
                }
            }
        }
        return new Graph(
                states,
                List.copyOf(edges),
                IntStream.range(0, states)
                        .filter(state -> random.nextInt(5) < 2)
                        .boxed()
                        .collect(Collectors.toCollection(TreeSet::new)));
    }

    public static Machine machine(Graph graph, Alphabet alphabet) {
        Nfa.Builder nfa = new Nfa.Builder(alphabet.size(), Fixtures.budget());
        nfa.start(nfa.addStates(graph.states()));
        graph.edges().forEach(edge -> nfa.connect(edge.get(0), edge.get(1), edge.get(2)));
        graph.accepting().forEach(nfa::accept);
        return Machine.numbered(alphabet, nfa.build());
    }

    public static dk.brics.automaton.Automaton oracle(Graph graph, String symbols) {
        List<dk.brics.automaton.State> states = Stream.generate(dk.brics.automaton.State::new)
                .limit(graph.states())
                .toList();
        graph.accepting().forEach(state -> states.get(state).setAccept(true));
        List<dk.brics.automaton.StatePair> empty = new ArrayList<>();
        for (List<Integer> edge : graph.edges()) {
            if (edge.get(1) >= 0) {
                states.get(edge.get(0))
                        .addTransition(new dk.brics.automaton.Transition(
                                symbols.charAt(edge.get(1)), states.get(edge.get(2))));
            } else {
                empty.add(new dk.brics.automaton.StatePair(states.get(edge.get(0)), states.get(edge.get(2))));
            }
        }
        dk.brics.automaton.Automaton automaton = new dk.brics.automaton.Automaton();
        automaton.setInitialState(states.get(0));
        automaton.setDeterministic(false);
        automaton.addEpsilons(empty);
        return automaton;
    }

    public static Sample table(Graph graph, String symbols) {
        StringBuilder text = new StringBuilder("state ε " + String.join(" ", symbols.split("")));
        for (int state = 0; state < graph.states(); state++) {
            text.append("\n" + (state == 0 ? "->" : "") + (graph.accepting().contains(state) ? "*" : "") + "s" + state);
            for (int symbol = -1; symbol < symbols.length(); symbol++) {
                List<Integer> cell = List.of(state, symbol);
                text.append(graph.edges().stream()
                        .filter(edge -> edge.subList(0, 2).equals(cell))
                        .map(edge -> "s" + edge.get(2))
                        .collect(Collectors.joining(",", " {", "}")));
            }
        }
        return new Sample(text.toString(), oracle(graph, symbols));
    }

    /** A left-linear grammar is the right-linear one in the mirror. */
    public static Sample grammar(Graph graph, String symbols, boolean leftLinear) {
        StringBuilder text = new StringBuilder();
        for (int state = 0; state < graph.states(); state++) {
            List<String> sides = new ArrayList<>(graph.accepting().contains(state) ? List.of("ε") : List.of());
            for (List<Integer> edge : graph.edges()) {
                String symbol = edge.get(1) < 0 ? "" : symbols.substring(edge.get(1), edge.get(1) + 1);
                String next = Character.toString('A' + edge.get(2));
                sides.addAll(edge.get(0) == state ? List.of(leftLinear ? next + symbol : symbol + next) : List.of());
            }
            text.append(Character.toString('A' + state) + " -> " + (sides.isEmpty() ? "∅" : String.join(" | ", sides))
                    + "\n");
        }
        dk.brics.automaton.Automaton oracle = oracle(graph, symbols);
        if (leftLinear) {
            dk.brics.automaton.SpecialOperations.reverse(oracle);
        }
        return new Sample(text.toString(), oracle);
    }

    public static Sample any(Random random, String symbols) {
        return switch (random.nextInt(4)) {
            case 0 -> table(graph(random, symbols.length(), 6, random.nextBoolean()), symbols);
            case 1 -> grammar(graph(random, symbols.length(), 5, false), symbols, random.nextBoolean());
            default -> regex(random, symbols, 1 + random.nextInt(12), true);
        };
    }
}
