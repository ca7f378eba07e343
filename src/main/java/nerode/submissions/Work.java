package nerode.submissions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Everything that one student handed in. */
public final class Work {
    private final Map<String, List<Handed>> answers = new HashMap<>();
    private final List<Unmatched> unmatched = new ArrayList<>(0);

    public List<Handed> answers(String task) {
        return answers.getOrDefault(task, List.of());
    }

    public List<Unmatched> unmatched() {
        return unmatched;
    }

    void add(String task, Handed answer) {
        answers.computeIfAbsent(task, first -> new ArrayList<>(1)).add(answer);
    }

    void leaveUnmatched(String file, String reason) {
        unmatched.add(new Unmatched(file, reason));
    }
}
