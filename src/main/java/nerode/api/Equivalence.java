package nerode.api;

import java.util.Optional;

/** The result of {@link Nerode#compare}. Words are written as in {@link Grade}. */
public final class Equivalence {
    private final boolean equal;
    private final Optional<String> onlyInFirst;
    private final Optional<String> onlyInSecond;

    Equivalence(boolean equal, Optional<String> onlyInFirst, Optional<String> onlyInSecond) {
        this.equal = equal;
        this.onlyInFirst = onlyInFirst;
        this.onlyInSecond = onlyInSecond;
    }

    /** {@return whether the two languages are the same} */
    public boolean isEqual() {
        return equal;
    }

    /** {@return the first word that only the first language has} */
    public Optional<String> onlyInFirst() {
        return onlyInFirst;
    }

    /** {@return the first word that only the second language has} */
    public Optional<String> onlyInSecond() {
        return onlyInSecond;
    }
}
