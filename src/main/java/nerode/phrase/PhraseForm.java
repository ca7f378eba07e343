package nerode.phrase;

import java.util.function.Function;
import nerode.automata.Dfa;

/**
 * One way to say something, and what it means. In the template, capitals are {@link Slot}s, {@code a|b} is either
 * word, and {@code [...]} may be left out.
 */
record PhraseForm(String template, Function<Filled, Dfa> meaning) {
    /** Its words and slots, and each bracket on its own. */
    String[] parts() {
        return template.replace("[", "[ ").replace("]", " ]").split(" ", -1);
    }

    String explained() {
        return "\"" + shown() + "\""
                + (shown().contains("TEST")
                        ? ", with a TEST such as \"at least 2\", \"divisible by 3\" or \"even\""
                        : "");
    }

    /** As the manual writes it: each word in its first spelling, and only the optional parts that hold a slot. */
    String shown() {
        return template.replaceAll("\\[[^A-Z\\]]*+] ?", "")
                .replaceAll("\\|[^ \\]]++", "")
                .replace("PHRASE", "(PHRASE)")
                .replaceAll("COUNT|BOUND", "TEST")
                .replace("WORDS", "W, V, …")
                .replace("REGEX", "/REGEX/")
                .strip();
    }
}
