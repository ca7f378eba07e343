package nerode.phrase;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Reads a TEST, such as "at least 2" or "is not divisible by 3". */
final class NumberTests {
    private static final List<Relation> RELATIONS = List.of(
            new Relation(NumberTest::atLeast, "at least", ">=", "≥", "no less than", "no fewer than"),
            new Relation(n -> NumberTest.between(0, n), "at most", "<=", "≤", "no more than"),
            new Relation(n -> NumberTest.between(n, n), "exactly", "==", "=", "equal to", "equals"),
            new Relation(n -> NumberTest.atLeast(n + 1L), "more than", ">", "greater than"),
            new Relation(n -> NumberTest.between(0, n - 1L), "less than", "<", "fewer than"),
            new Relation(n -> NumberTest.between(n, n).negated(), "!=", "≠"));

    private record Relation(IntFunction<NumberTest> to, List<String> spellings) {
        Relation(IntFunction<NumberTest> to, String... spellings) {
            this(to, List.of(spellings));
        }
    }

    private NumberTests() {}

    /** Null if no test stands next; the cursor may then have moved. */
    static @Nullable NumberTest read(Cursor cursor) {
        boolean bracketed = cursor.rest().startsWith("(") && cursor.take("(");
        boolean negated = negation(cursor);
        NumberTest test =
                cursor.nextWord().toString().matches("(?i)mod|modulo|%\\d*") && cursor.take("mod", "modulo", "%")
                        ? remainder(cursor)
                        : plain(cursor);
        return test == null || (bracketed && !cursor.take(")")) ? null : negated ? test.negated() : test;
    }

    /** A sign or words that compare with a number yet to come. */
    static @Nullable IntFunction<NumberTest> relation(Cursor cursor) {
        for (Relation relation : RELATIONS) {
            if (cursor.take(relation.spellings().toArray(String[]::new))) {
                return relation.to();
            }
        }
        return null;
    }

    /** A number from 1 up; -1 if there is no number. */
    static int positive(Cursor cursor) {
        int start = cursor.position();
        int number = cursor.number();
        if (number == 0) {
            throw cursor.since(start).invalid("expected a number from 1 up");
        }
        return number;
    }

    private static boolean negation(Cursor cursor) {
        if (cursor.nextWord().toString().equalsIgnoreCase("is")) {
            cursor.take("is");
        }
        return cursor.nextWord().toString().equalsIgnoreCase("not") && cursor.take("not");
    }

    private static @Nullable NumberTest remainder(Cursor cursor) {
        int modulus = positive(cursor);
        int start = cursor.position();
        boolean negated = modulus > 0 && negation(cursor);
        NumberTest test = modulus < 0 ? null : plain(cursor);
        if (test != null
                && test.period() == 1
                && test.threshold() > modulus
                && !test.test(0)
                && !test.test(modulus - 1L)
                && test.test(test.threshold() - 1)) {
            throw cursor.since(start).invalid("no remainder is that large; expected 0 to " + (modulus - 1));
        }
        return test == null ? null : NumberTest.remainder(modulus, negated ? test.negated() : test);
    }

    private static @Nullable NumberTest plain(Cursor cursor) {
        int start = cursor.position();
        if (cursor.take("even", "odd")) {
            int remainder = cursor.since(start).toString().equalsIgnoreCase("odd") ? 1 : 0;
            return NumberTest.remainder(2, NumberTest.between(remainder, remainder));
        }
        if (cursor.take("divisible by", "a multiple of", "multiple of")) {
            int modulus = positive(cursor);
            return modulus < 0 ? null : NumberTest.remainder(modulus, NumberTest.between(0, 0));
        }
        if (cursor.take("between")) {
            int least = cursor.number();
            int most = least >= 0 && cursor.take("and") ? cursor.number() : -1;
            if (most >= 0 && most < least) {
                throw cursor.since(start)
                        .invalid("the range runs backwards; expected \"between " + most + " and " + least + "\"");
            }
            return most < 0 ? null : NumberTest.between(least, most);
        }
        IntFunction<NumberTest> relation = relation(cursor);
        int number = cursor.number();
        return number < 0 ? null : relation == null ? NumberTest.between(number, number) : relation.apply(number);
    }
}
