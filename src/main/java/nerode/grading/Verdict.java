package nerode.grading;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import nerode.text.InputException;

/**
 * The grade of one answer.
 *
 * @param points empty while a person must decide
 */
public record Verdict(Status status, Optional<BigDecimal> points, Facts facts, Feedback feedback) {
    private static final Optional<BigDecimal> NO_POINTS = Optional.of(BigDecimal.ZERO);

    public static Verdict missing(String summary) {
        return new Verdict(Status.MISSING, NO_POINTS, Facts.NONE, Feedback.of(summary));
    }

    public static Verdict review(String reason) {
        return review(Facts.NONE, Feedback.of(reason));
    }

    public static Verdict review(Facts facts, Feedback feedback) {
        return new Verdict(Status.REVIEW, Optional.empty(), facts, feedback);
    }

    static Verdict of(InputException error) {
        return error.kind() == InputException.Kind.UNCLEAR
                ? review(Facts.NONE, Feedback.of(error))
                : new Verdict(Status.INVALID, NO_POINTS, Facts.NONE, Feedback.of(error));
    }

    /** What a student may see of it. */
    public Verdict shown(HintLevel level) {
        return new Verdict(
                status, points, level == HintLevel.NONE ? facts.withoutWords() : facts, feedback.shown(level));
    }

    public Verdict with(Feedback other) {
        return new Verdict(status, points, facts, other);
    }

    public Verdict plusNote(String note) {
        return with(feedback.plusNotes(List.of(note)));
    }
}
