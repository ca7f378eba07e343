package nerode.automata;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Minimises a DFA and numbers it canonically. A few rounds of Moore's refinement on hashes, which only read arrays
 * in order, settle most automata. Equal states always get equal hashes, so a collision or too few rounds can only
 * leave a block too coarse; that is checked, and {@link Hopcroft} finishes the job.
 */
public final class Minimizer {
    private static final long MULTIPLIER = 0xD6E8FEB86659FD93L;

    private Minimizer() {}

    public static Dfa minimize(Dfa dfa, Budget budget) {
        return quotient(dfa, classes(dfa, budget));
    }

    /** A number below the count of states for each state, equal exactly where the same words are accepted. */
    public static int[] classes(Dfa dfa, Budget budget) {
        long[] hashes = hashes(dfa, budget);
        KeyTable distinct = new KeyTable(1, budget);
        int[] blockOf = new int[dfa.states()];
        for (int state = 0; state < blockOf.length; state++) {
            blockOf[state] = distinct.intern(hashes[state] << 1 | (dfa.isAccepting(state) ? 1 : 0));
        }
        if (distinct.size() < dfa.states() && !isStable(dfa, blockOf, distinct.size())) {
            Hopcroft.refine(dfa, blockOf, distinct.size(), budget, null);
        }
        return blockOf;
    }

    /** Merges the states of each block, and numbers the reachable blocks breadth first in the alphabet's order. */
    public static Dfa quotient(Dfa dfa, int[] blockOf) {
        int symbols = dfa.symbols();
        int[] numberOf = new int[dfa.states()]; // plus one, so that 0 is "not reached"
        int[] representative = new int[dfa.states()];
        int[] next = new int[dfa.states() * symbols];
        BitSet accepting = new BitSet();
        int count = 1;
        numberOf[blockOf[0]] = count;
        for (int number = 0; number < count; number++) {
            int state = representative[number];
            if (dfa.isAccepting(state)) {
                accepting.set(number);
            }
            for (int symbol = 0; symbol < symbols; symbol++) {
                int target = dfa.step(state, symbol);
                if (numberOf[blockOf[target]] == 0) {
                    representative[count++] = target;
                    numberOf[blockOf[target]] = count;
                }
                next[number * symbols + symbol] = numberOf[blockOf[target]] - 1;
            }
        }
        return new Dfa(symbols, count, count == dfa.states() ? next : Arrays.copyOf(next, count * symbols), accepting);
    }

    private static long[] hashes(Dfa dfa, Budget budget) {
        int states = dfa.states();
        int rounds = Integer.SIZE - Integer.numberOfLeadingZeros(states);
        budget.spend(states * (28L + (4L + rounds) * dfa.symbols()));
        long[] hashes = new long[states];
        long[] finer = new long[states];
        for (int state = 0; state < states; state++) {
            hashes[state] = dfa.isAccepting(state) ? 1 : 2;
        }
        for (int round = 0; round < rounds; round++) {
            for (int state = 0; state < states; state++) {
                long hash = hashes[state];
                for (int symbol = 0; symbol < dfa.symbols(); symbol++) {
                    hash = Long.rotateLeft(hash * MULTIPLIER, 31) + hashes[dfa.step(state, symbol)];
                }
                finer[state] = hash;
            }
            long[] spare = hashes;
            hashes = finer;
            finer = spare;
        }
        return hashes;
    }

    private static boolean isStable(Dfa dfa, int[] blockOf, int blocks) {
        int[] firstMember = new int[blocks];
        for (int state = 0, seen = 0; state < blockOf.length; state++) {
            // Blocks are numbered in order of their first members.
            if (blockOf[state] == seen) {
                firstMember[seen++] = state;
                continue;
            }
            for (int symbol = 0; symbol < dfa.symbols(); symbol++) {
                if (blockOf[dfa.step(state, symbol)] != blockOf[dfa.step(firstMember[blockOf[state]], symbol)]) {
                    return false;
                }
            }
        }
        return true;
    }
}
