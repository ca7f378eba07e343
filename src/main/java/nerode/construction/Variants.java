package nerode.construction;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import nerode.automata.Budget;
import nerode.automata.Machine;

/** The automata that count as a construction's result, the one that {@code convert} prints first. */
public final class Variants {
    private Variants() {}

    /** Thompson's automaton has too many variants to list, so only those of about {@code states} states are made. */
    public static List<Machine> of(Construction construction, Source source, int states, Budget budget) {
        if (source instanceof Source.Expression expression && construction.compareTo(Construction.FOLLOWPOS) <= 0) {
            List<Machine> variants = new ArrayList<>();
            for (Source.Expression spelling : Expansion.spellings(expression, budget)) {
                variants.addAll(ofExpression(construction, spelling, states, budget));
            }
            return variants;
        }
        return switch (construction) {
            case REMOVE_EPS -> EpsilonRemoval.variants(source.machine(budget), budget);
            case PRODUCT -> Product.variants((Source.Pair) source, budget);
            case KMP -> Kmp.variants((Source.SearchWord) source, budget);
            default -> List.of(usual(construction, source, budget));
        };
    }

    private static List<Machine> ofExpression(Construction construction, Source.Expression source, int states, Budget budget) {
        Machine usual = usual(construction, source, budget);
        return switch (construction) {
            case THOMPSON -> Stream.concat(Stream.of(usual), Thompson.variants(source, states, budget).stream()).toList();
            case BRZOZOWSKI -> List.of(usual, Derivatives.build(source, false, budget).machine());
            default -> List.of(usual);
        };
    }

    private static Machine usual(Construction construction, Source source, Budget budget) {
        return construction.apply(source, Minimization.HOPCROFT, budget) instanceof Worked.Built built ? built.machine() : source.machine(budget);
    }
}
