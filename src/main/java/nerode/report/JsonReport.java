package nerode.report;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import nerode.automata.Alphabet;
import nerode.course.Result;
import nerode.grading.Facts;
import nerode.grading.Verdict;

/** Results as JSON objects, with the columns of {@code results.csv} as their fields. */
public final class JsonReport {
    private JsonReport() {}

    /** Its objects are made as they are written, so a class of any size fits in memory. */
    public static Map<String, Object> of(List<Result> results) {
        return Json.object("results", new AbstractList<Object>() {
            @Override
            public Object get(int index) {
                return row(results.get(index));
            }

            @Override
            public int size() {
                return results.size();
            }
        });
    }

    public static Map<String, Object> row(Result result) {
        Verdict verdict = result.verdict();
        Facts facts = verdict.facts();
        Alphabet alphabet = result.task().alphabet();
        return Json.object(
                "student", result.student(),
                "task", result.task().id(),
                "status", verdict.status().toString(),
                "points", verdict.points(),
                "max_points", result.task().points(),
                "form", Optional.of(facts.form()).filter(form -> !form.isEmpty()),
                "wrongly_accepted", facts.wronglyAccepted().map(alphabet::spell),
                "wrongly_rejected", facts.wronglyRejected().map(alphabet::spell),
                "states", Optional.of(facts.states()).filter(count -> count > 0),
                "minimal_states", Optional.of(facts.minimalStates()).filter(count -> count > 0),
                "language_id", Optional.of(facts.languageId()).filter(id -> !id.isEmpty()),
                "file", result.file(),
                "message", verdict.feedback().message());
    }
}
