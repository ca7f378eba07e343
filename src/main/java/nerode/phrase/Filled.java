package nerode.phrase;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import nerode.automata.Dfa;
import nerode.regex.Regex;
import nerode.text.Text;

/** What was read into the slots of a form, to be taken out in the same order. */
final class Filled {
    private final Iterator<Optional<Object>> values;
    private final Text text;

    Filled(List<Optional<Object>> values, Text text) {
        this.values = values.iterator();
        this.text = text;
    }

    /** The terms of a SUM: how often each word is counted. */
    record Sum(List<Long> weights, List<Regex> words) {}

    /** The sign between two sums. */
    record Comparer(IntFunction<NumberTest> to) {}

    Regex word() {
        return next(Regex.class).orElseThrow();
    }

    int number() {
        return next(Integer.class).orElseThrow();
    }

    NumberTest test() {
        return next(NumberTest.class).orElseThrow();
    }

    Dfa phrase() {
        return next(Dfa.class).orElseThrow();
    }

    /** Empty for a slot in an optional part that was left out. */
    <T> Optional<T> next(Class<T> type) {
        return values.next().map(type::cast);
    }

    /** The whole phrase that was matched, for errors. */
    Text text() {
        return text;
    }
}
