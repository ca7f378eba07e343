package nerode.phrase;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import nerode.text.InputException;
import nerode.text.Printable;
import nerode.text.Spelling;
import nerode.text.Text;
import org.jspecify.annotations.Nullable;

/** A place in a phrase. It remembers the furthest place where something failed to match, which is where the fault is. */
final class Cursor {
    private static final List<String> NUMBER_WORDS = List.of(
            "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven", "twelve");
    private static final int MOST_DIGITS = 9;
    private static final int MOST_CHOICES_SHOWN = 8;

    private final Text text;
    private final Set<String> expected = new LinkedHashSet<>();
    private int at;
    private int furthest = -1;
    private @Nullable PhraseForm form;
    private @Nullable PhraseForm formAtFurthest;
    private @Nullable InputException cause;

    Cursor(Text text) {
        this.text = text;
    }

    int position() {
        at = text.skipSpace(at);
        return at;
    }

    void moveTo(int position) {
        at = position;
    }

    Text rest() {
        return text.from(position());
    }

    Text since(int start) {
        return text.slice(start, Math.max(start, at)).strip();
    }

    boolean atEnd() {
        return position() == text.length();
    }

    /** The form that failures from now on belong to. */
    void trying(@Nullable PhraseForm next) {
        form = next;
    }

    /** Takes the first of the keywords that stands next. A keyword may be several words, or a sign. */
    boolean take(String... keywords) {
        int start = position();
        for (String keyword : keywords) {
            if (takeWords(keyword)) {
                return true;
            }
            at = start;
        }
        return false;
    }

    /** Takes one of several spellings of a word. An error names only the first. */
    boolean takeAnyOf(String spellings) {
        String[] words = spellings.split("\\|", -1);
        for (String word : words) {
            if (takeSilently(word)) {
                return true;
            }
        }
        expect("\"" + words[0] + "\"");
        return false;
    }

    boolean takeSilently(String word) {
        int end = position() + word.length();
        boolean cutsWord =
                Character.isLetter(word.charAt(word.length() - 1)) && Character.isLetterOrDigit(text.peek(end));
        boolean found = text.toString().regionMatches(true, at, word, 0, word.length()) && !cutsWord;
        at = found ? end : at;
        return found;
    }

    boolean sees(String... keywords) {
        int start = position();
        boolean found = take(keywords);
        at = start;
        return found;
    }

    /** Digits or a number's name; -1 if there is neither. */
    int number() {
        int start = position();
        int end = start;
        while (text.peek(end) >= '0' && text.peek(end) <= '9') {
            end++;
        }
        if (end - start > MOST_DIGITS) {
            throw text.slice(start, end)
                    .invalid("this number is too large; expected at most " + MOST_DIGITS + " digits");
        }
        if (end > start && !Character.isLetter(text.peek(end))) {
            at = end;
            return Integer.parseInt(text.subSequence(start, end));
        }
        Text word = nextWord();
        int named = NUMBER_WORDS.indexOf(word.toString().toLowerCase(Locale.ROOT));
        if (named < 0) {
            expect("a number");
        } else {
            at += word.length();
        }
        return named;
    }

    static boolean isNumberWord(Text word) {
        return NUMBER_WORDS.contains(word.toString().toLowerCase(Locale.ROOT));
    }

    /** What stands before the next space, bracket or comma. */
    Text nextWord() {
        int end = position();
        while (end < text.length()
                && !Character.isWhitespace(text.charAt(end))
                && "(),".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return text.slice(at, end);
    }

    void expect(String what) {
        if (position() > furthest) {
            furthest = at;
            formAtFurthest = form;
            expected.clear();
            cause = null;
        }
        if (at == furthest) {
            expected.add(what);
        }
    }

    /** A failure here that has its own message, for the case that nothing gets further. */
    void fail(InputException specific) {
        expect("a word");
        cause = at == furthest && cause == null ? specific : cause;
    }

    /** Whether any form got past its first word, from a phrase that starts at the index. */
    boolean gotBeyond(int start) {
        return furthest > start;
    }

    InputException error() {
        at = furthest;
        Text word = nextWord();
        Text found = word.length() == 0 && !atEnd() ? text.slice(at, at + 1) : word;
        List<String> keywords = expected.stream()
                .filter(what -> what.startsWith("\""))
                .map(what -> what.substring(1, what.length() - 1))
                .toList();
        Optional<String> near = found.length() > 2 ? Spelling.nearest(found.toString(), keywords) : Optional.empty();
        if (cause != null && near.isEmpty()) {
            return cause;
        }
        List<String> choices = List.copyOf(expected);
        String advice = near.map(keyword -> "did you mean " + Printable.quote(keyword) + "?")
                .orElse("expected "
                        + Printable.series(choices.subList(0, Math.min(choices.size(), MOST_CHOICES_SHOWN)), "or")
                        + ".");
        String shown = formAtFurthest == null ? "" : " The nearest form is " + formAtFurthest.explained() + ".";
        return found.invalid((atEnd() ? "the phrase ends too early; " : Printable.quote(found) + " does not fit here; ")
                + advice
                + shown);
    }

    private boolean takeWords(String keyword) {
        for (String word : keyword.split(" ", -1)) {
            if (!takeSilently(word)) {
                expect("\"" + word + "\"");
                return false;
            }
        }
        return true;
    }
}
