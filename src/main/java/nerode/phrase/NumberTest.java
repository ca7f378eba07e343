package nerode.phrase;

import java.util.function.LongPredicate;

/**
 * A property of numbers that repeats with a period from some threshold on, which is what lets a finite automaton
 * keep count for it.
 */
record NumberTest(long threshold, long period, LongPredicate holds) {
    static final NumberTest ANY = new NumberTest(0, 1, number -> true);

    static NumberTest between(long least, long most) {
        return new NumberTest(most + 1, 1, number -> least <= number && number <= most);
    }

    static NumberTest atLeast(long least) {
        return between(0, least - 1).negated();
    }

    static NumberTest remainder(long modulus, NumberTest ofRemainder) {
        return new NumberTest(0, modulus, number -> ofRemainder.test(Math.floorMod(number, modulus)));
    }

    NumberTest negated() {
        return new NumberTest(threshold, period, holds.negate());
    }

    boolean test(long number) {
        return holds.test(number);
    }

    /** The least number that this test cannot tell from the given one, whatever is added or multiplied later. */
    int reduce(long number) {
        return (int)
                (number >= 0 && number < threshold ? number : threshold + Math.floorMod(number - threshold, period));
    }
}
