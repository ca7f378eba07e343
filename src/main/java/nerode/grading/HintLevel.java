package nerode.grading;

/** How much students are told beyond the status. */
public enum HintLevel {
    NONE,
    COUNTEREXAMPLE,
    FULL
}
