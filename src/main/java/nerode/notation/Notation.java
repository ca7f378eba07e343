package nerode.notation;

import java.util.List;

/** The families of notation that a file's extension can promise. */
public enum Notation {
    REGEX("regex", "re"),
    GRAMMAR("grammar", "cfg"),
    TABLE("table", "dfa", "nfa", "enfa", "csv", "tsv"),
    EQUATIONS("eq"),
    JFLAP("jff", "jflap"),
    DOT("dot", "gv"),
    UNKNOWN("txt", "md", "tex", "tikz");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> extensions;

    Notation(String... extensions) {
        this.extensions = List.of(extensions);
    }

    public static Notation ofExtension(String extension) {
        for (Notation notation : values()) {
            if (notation.extensions.contains(extension)) {
                return notation;
            }
        }
        return UNKNOWN;
    }

    /** Whether answers are saved under this extension. */
    public static boolean isExtension(String extension) {
        return ofExtension(extension).extensions.contains(extension);
    }
}
