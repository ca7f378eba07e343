package nerode.phrase;

/** The gaps in a {@link PhraseForm}, each of which reads its own kind of value. */
enum Slot {
    /** A word, in which {@code ?} is any symbol. */
    W,
    /** A second word. */
    V,
    /** One symbol. */
    S,
    /** A number from 1 up, perhaps as an ordinal. */
    K,
    /** A number that may be negative. */
    N,
    TEST,
    /** A test that cannot be mistaken for a word, as the 1 in "1 0" could. */
    COUNT,
    /** A test that is more than a number: "contains two 1s" could mean exactly two, or at least two. */
    BOUND,
    /** A sign that compares. */
    RELATION,
    SUM,
    WORDS,
    REGEX,
    PHRASE
}
