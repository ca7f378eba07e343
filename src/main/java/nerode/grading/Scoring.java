package nerode.grading;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import nerode.automata.Dfa;
import org.jspecify.annotations.Nullable;

/** What a task's answers are worth. */
public record Scoring(BigDecimal points, BigDecimal wrongFormPoints, boolean partial, List<Mistake> mistakes) {
    /** A wrong language that the teacher expects. Without points of its own it is scored like any other. */
    public record Mistake(Dfa language, String message, Optional<BigDecimal> points) {}

    Optional<Mistake> mistake(@Nullable Dfa language) {
        for (Mistake mistake : mistakes) {
            if (mistake.language().equals(language)) {
                return Optional.of(mistake);
            }
        }
        return Optional.empty();
    }
}
