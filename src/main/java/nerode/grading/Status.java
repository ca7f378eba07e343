package nerode.grading;

import nerode.text.Keywords;

/** How an answer came out. */
public enum Status {
    CORRECT,
    INCORRECT,
    WRONG_FORM,
    INVALID,
    MISSING,
    REVIEW;

    private final String keyword = Keywords.of(this);

    @Override
    public String toString() {
        return keyword;
    }
}
