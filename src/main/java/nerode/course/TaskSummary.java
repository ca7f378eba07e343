package nerode.course;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import nerode.grading.Status;
import nerode.grading.Task;
import nerode.text.Points;

/** How one task went. */
@SuppressWarnings("EnumOrdinal") // the counts are indexed by status
public final class TaskSummary {
    private final Task task;
    private final List<Result> results = new ArrayList<>();
    private final int[] counts = new int[Status.values().length];
    private BigDecimal points = BigDecimal.ZERO;

    TaskSummary(Task task) {
        this.task = task;
    }

    public Task task() {
        return task;
    }

    public List<Result> results() {
        return results;
    }

    public int count(Status status) {
        return counts[status.ordinal()];
    }

    /** Of the answers that have points; "-" if none has. */
    public String mean() {
        int graded = results.size() - count(Status.REVIEW);
        return graded == 0 ? "-" : Points.show(points.divide(BigDecimal.valueOf(graded), 2, RoundingMode.HALF_UP));
    }

    void add(Result result) {
        results.add(result);
        counts[result.status().ordinal()]++;
        points = points.add(result.verdict().points().orElse(BigDecimal.ZERO));
    }
}
