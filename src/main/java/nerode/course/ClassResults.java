package nerode.course;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import nerode.assignment.Assignment;
import nerode.grading.Status;
import nerode.grading.Task;
import nerode.submissions.Unmatched;
import nerode.text.Points;

/**
 * The grades of a class, sorted by student.
 *
 * @param strays the files that belong to no student
 */
public record ClassResults(Assignment assignment, List<StudentResults> students, List<Unmatched> strays) {
    /** How one task went. */
    public record TaskSummary(Task task, List<Result> results) {
        public long count(Status status) {
            return results.stream().filter(result -> result.status() == status).count();
        }

        /** Of the answers that have points; "-" if none has. */
        public String mean() {
            List<BigDecimal> points = results.stream()
                    .map(result -> result.verdict().points())
                    .filter(Optional::isPresent)
                    .map(Optional::get)
                    .toList();
            return points.isEmpty()
                    ? "-"
                    : Points.show(points.stream()
                            .reduce(BigDecimal.ZERO, BigDecimal::add)
                            .divide(BigDecimal.valueOf(points.size()), 2, RoundingMode.HALF_UP));
        }
    }

    public List<Result> all() {
        List<Result> all = new ArrayList<>();
        students.forEach(student -> all.addAll(student.results()));
        return all;
    }

    /** Each with its student, who is empty for a stray. */
    public List<Map.Entry<String, Unmatched>> unmatched() {
        List<Map.Entry<String, Unmatched>> all = new ArrayList<>();
        strays.forEach(file -> all.add(Map.entry("", file)));
        students.forEach(student -> student.unmatched().forEach(file -> all.add(Map.entry(student.label(), file))));
        return all;
    }

    public List<TaskSummary> byTask() {
        return IntStream.range(0, assignment.tasks().size())
                .mapToObj(index -> new TaskSummary(
                        assignment.tasks().get(index),
                        students.stream()
                                .map(student -> student.results().get(index))
                                .toList()))
                .toList();
    }
}
