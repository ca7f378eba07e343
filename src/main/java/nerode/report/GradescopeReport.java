package nerode.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nerode.course.Result;
import nerode.course.StudentResults;
import nerode.grading.Status;
import nerode.text.Printable;

/** Gradescope's {@code results.json}. Every output is declared to be text, since the default would render HTML. */
public final class GradescopeReport {
    private GradescopeReport() {}

    public static String text(StudentResults student) {
        List<Map<String, Object>> tests = new ArrayList<>();
        for (Result result : student.results()) {
            Map<String, Object> test = Json.object(
                    "name",
                    Printable.line(result.task().id()),
                    "name_format",
                    "text",
                    "number",
                    String.valueOf(tests.size() + 1));
            result.verdict()
                    .points()
                    .ifPresent(points -> test.putAll(Json.object(
                            "score", points, "status", result.status() == Status.CORRECT ? "passed" : "failed")));
            test.putAll(Json.object(
                    "max_score",
                    result.task().points(),
                    "output",
                    result.status() + ": " + result.verdict().feedback().message(),
                    "output_format",
                    "text",
                    "visibility",
                    "visible"));
            tests.add(test);
        }
        return Json.text(
                Json.object(
                        "score",
                        student.total(),
                        "output",
                        TextReport.total(student),
                        "output_format",
                        "text",
                        "test_output_format",
                        "text",
                        "test_name_format",
                        "text",
                        "tests",
                        tests),
                true);
    }
}
