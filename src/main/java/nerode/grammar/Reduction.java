package nerode.grammar;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import nerode.automata.IntList;

/** Takes out of a grammar what cannot help to make a word, since that could look like self-embedding. */
final class Reduction {
    private Reduction() {}

    /** The same language from rules that are all usable, without the nonterminals that make only ε. */
    static Grammar reduce(Grammar grammar) {
        BitSet productive = propagate(grammar, true);
        Grammar usable = grammar.with(grammar.rules().stream()
                .filter(rule -> rule.right().stream().allMatch(item -> item >= 0 || productive.get(~item)))
                .toList());
        BitSet makesSymbols = propagate(usable, false);
        return usable.with(usable.rules().stream()
                .map(rule -> new Grammar.Rule(
                        rule.left(),
                        rule.right().stream()
                                .filter(item -> item >= 0 || makesSymbols.get(~item))
                                .toList()))
                .toList());
    }

    /** The nonterminals with a rule of which all items, or some item, are symbols or such nonterminals. */
    private static BitSet propagate(Grammar grammar, boolean needsAll) {
        List<Grammar.Rule> rules = grammar.rules();
        List<IntList> uses = Stream.generate(() -> new IntList(2))
                .limit(grammar.nonterminals().size())
                .toList();
        int[] lacking = new int[rules.size()];
        IntList ready = new IntList();
        for (int rule = 0; rule < rules.size(); rule++) {
            List<Integer> right = rules.get(rule).right();
            lacking[rule] = needsAll ? right.size() : 1;
            for (int item : right) {
                if (item >= 0) {
                    lacking[rule]--;
                } else {
                    uses.get(~item).add(rule);
                }
            }
            if (lacking[rule] <= 0) {
                ready.add(rule);
            }
        }
        BitSet found = new BitSet();
        while (!ready.isEmpty()) {
            int left = rules.get(ready.pop()).left();
            for (int i = 0; !found.get(left) && i < uses.get(left).size(); i++) {
                if (--lacking[uses.get(left).get(i)] == 0) {
                    ready.add(uses.get(left).get(i));
                }
            }
            found.set(left);
        }
        return found;
    }
}
