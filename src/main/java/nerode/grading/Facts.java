package nerode.grading;

import java.util.Optional;
import nerode.automata.Difference;
import nerode.automata.Word;

/**
 * What was measured of an answer. A text is empty, and a count 0, where there is nothing to report.
 *
 * @param difference its left side is the answer
 */
public record Facts(String form, Difference difference, int states, int minimalStates, String languageId) {
    public static final Facts NONE = new Facts("", Difference.NONE, 0, 0, "");

    public Optional<Word> wronglyAccepted() {
        return difference.onlyLeft();
    }

    public Optional<Word> wronglyRejected() {
        return difference.onlyRight();
    }

    Facts withoutWords() {
        return new Facts(form, Difference.NONE, states, minimalStates, languageId);
    }

    /** For an answer whose reading is in doubt, which no decision about a language may cover. */
    public Facts withoutLanguage() {
        return new Facts(form, difference, states, minimalStates, "");
    }
}
