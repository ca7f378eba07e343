package nerode.report;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import nerode.course.Result;
import nerode.course.StudentResults;
import nerode.grading.Status;
import nerode.text.Printable;

/** Annotations and a step summary for GitHub Actions. */
public final class GithubReport {
    private static final int MOST_OF_A_KIND = 10;
    private static final int LONGEST_MESSAGE = 4000;
    private static final int LONGEST_SUMMARY = 250_000; // characters, so under the limit of 1 MiB

    private GithubReport() {}

    /** GitHub shows ten errors and ten warnings of a step, so the rest are counted. */
    public static String annotations(StudentResults student, Path workspace) {
        StringBuilder out = new StringBuilder();
        Map<String, Integer> counts = new HashMap<>();
        int omitted = 0;
        for (Result result : student.results()) {
            String kind = result.status() == Status.REVIEW ? "warning" : "error";
            if (result.status() != Status.CORRECT && counts.merge(kind, 1, Integer::sum) > MOST_OF_A_KIND) {
                omitted++;
            } else if (result.status() != Status.CORRECT) {
                String message =
                        escape(Printable.shorten(result.verdict().feedback().message(), LONGEST_MESSAGE));
                out.append("::" + kind + " " + location(result, workspace) + "title="
                        + property(result.task().id() + ": " + result.status()) + "::" + message + "\n");
            }
        }
        if (omitted > 0) {
            out.append(
                    "::notice::" + Printable.count(omitted, "more answer") + " not correct; see the step summary.\n");
        }
        return out + TextReport.total(student) + "\n";
    }

    public static String summary(String title, StudentResults student) {
        StringBuilder out = new StringBuilder(
                "### " + markdown(title) + "\n\n| task | status | points | message |\n|---|---|---|---|\n");
        for (Result result : student.results()) {
            if (out.length() < LONGEST_SUMMARY) {
                String message = Printable.shorten(result.verdict().feedback().message(), LONGEST_MESSAGE);
                out.append("| " + markdown(result.task().id()) + " | " + result.status() + " | " + result.score()
                        + " | " + markdown(message) + " |\n");
            }
        }
        return out + "\n" + TextReport.total(student) + "\n\n";
    }

    private static String location(Result result, Path workspace) {
        if (result.file().isEmpty() || result.file().equals("-")) {
            return "";
        }
        Path file = Path.of(result.file()).toAbsolutePath().normalize();
        String shown = file.startsWith(workspace)
                ? workspace.relativize(file).toString().replace(File.separatorChar, '/')
                : result.file();
        String place = result.verdict()
                .feedback()
                .place()
                .map(at -> "line=" + at.line() + ",col=" + at.column())
                .orElse("line=1");
        return "file=" + property(shown) + "," + place + ",";
    }

    private static String escape(String text) {
        return Printable.line(text).replace("%", "%25").replace("##[", "## [");
    }

    private static String property(String text) {
        return escape(text).replace(":", "%3A").replace(",", "%2C");
    }

    /** An entity is text wherever it stands, even in a table's cell. */
    private static String markdown(String text) {
        return Pattern.compile("[\\\\`*_\\[\\]<>|&~$#!@:]")
                .matcher(Printable.line(text))
                .replaceAll(sign -> "&#" + (int) sign.group().charAt(0) + ";");
    }
}
