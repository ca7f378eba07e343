package nerode.report;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import nerode.automata.Alphabet;
import nerode.course.ClassResults;
import nerode.course.Result;
import nerode.course.StudentResults;
import nerode.grading.Facts;
import nerode.grading.Status;
import nerode.grading.Verdict;
import nerode.submissions.Unmatched;
import nerode.text.Formulas;
import nerode.text.Points;
import nerode.text.Printable;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** {@code results.csv}, {@code grades.csv} and {@code unmatched.csv}. */
public record CsvReports(char separator, boolean decimalComma) {
    private static final List<String> COLUMNS = List.of(
            "student",
            "task",
            "status",
            "points",
            "max_points",
            "form",
            "wrongly_accepted",
            "wrongly_rejected",
            "states",
            "minimal_states",
            "language_id",
            "file",
            "message");

    public void write(ClassResults results, Path folder) {
        write(folder.resolve("results.csv"), COLUMNS, csv -> {
            for (Result result : results.all()) {
                print(csv, row(result));
            }
        });
        List<String> header = new ArrayList<>(List.of("student"));
        results.assignment().ids().forEach(id -> header.add(text(id)));
        header.addAll(List.of("total", "max_total", "to_review"));
        write(folder.resolve("grades.csv"), header, csv -> {
            for (StudentResults student : results.students()) {
                print(csv, row(student));
            }
        });
        write(folder.resolve("unmatched.csv"), List.of("student", "file", "reason"), csv -> {
            for (Map.Entry<String, Unmatched> file : results.unmatched()) {
                print(
                        csv,
                        List.of(
                                text(file.getKey()),
                                text(file.getValue().file()),
                                text(file.getValue().reason())));
            }
        });
    }

    /** The byte order mark makes Excel read UTF-8. */
    private void write(Path file, List<String> header, SafeFiles.Content<CSVPrinter> rows) {
        SafeFiles.writeText(file, out -> {
            out.write('\uFEFF');
            CSVPrinter csv =
                    CSVFormat.DEFAULT.builder().setDelimiter(separator).get().print(out);
            print(csv, header);
            rows.writeTo(csv);
        });
    }

    private static void print(CSVPrinter csv, List<String> cells) throws IOException {
        for (String cell : cells) {
            csv.print(cell);
        }
        csv.println();
    }

    private List<String> row(Result result) {
        Verdict verdict = result.verdict();
        Facts facts = verdict.facts();
        Alphabet alphabet = result.task().alphabet();
        return List.of(
                text(result.student()),
                text(result.task().id()),
                verdict.status().toString(),
                verdict.points().map(this::number).orElse(""),
                number(result.task().points()),
                facts.form(),
                facts.wronglyAccepted().map(alphabet::show).orElse(""),
                facts.wronglyRejected().map(alphabet::show).orElse(""),
                facts.states() == 0 ? "" : String.valueOf(facts.states()),
                facts.minimalStates() == 0 ? "" : String.valueOf(facts.minimalStates()),
                facts.languageId(),
                text(result.file()),
                Formulas.guard(verdict.feedback().message()));
    }

    private List<String> row(StudentResults student) {
        List<String> row = new ArrayList<>(List.of(text(student.label())));
        student.results()
                .forEach(result ->
                        row.add(result.verdict().points().map(this::number).orElse("")));
        row.addAll(List.of(
                number(student.total()), number(student.maxTotal()), String.valueOf(student.count(Status.REVIEW))));
        return row;
    }

    private String number(BigDecimal points) {
        return decimalComma ? Points.show(points).replace('.', ',') : Points.show(points);
    }

    private static String text(String cell) {
        return Formulas.guard(Printable.line(cell));
    }
}
