package nerode.course;

import nerode.grading.Status;
import nerode.grading.Task;
import nerode.grading.Verdict;
import nerode.text.Points;

/**
 * One student's grade for one task: a row of {@code results.csv}.
 *
 * @param file empty if nothing was handed in
 */
public record Result(String student, Task task, String file, Verdict verdict) {
    public Status status() {
        return verdict.status();
    }

    /** What the student may see of it. */
    public Result forStudent() {
        return with(verdict.shown(task.hints()));
    }

    public Result with(Verdict other) {
        return new Result(student, task, file, other);
    }

    /** As in "1.5/2", or "?/2" while a person must decide. */
    public String score() {
        return verdict.points().map(Points::show).orElse("?") + "/" + Points.show(task.points());
    }
}
