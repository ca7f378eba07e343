package nerode.report;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import nerode.course.Result;
import nerode.course.StudentResults;
import nerode.grading.Status;
import nerode.text.XmlWriter;

/** JUnit XML, with a suite per student and a test per task. An answer in review is a skipped test. */
public final class JunitReport {
    private JunitReport() {}

    public static void write(String title, List<StudentResults> students, Writer out) throws IOException {
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        XmlWriter xml = new XmlWriter(out).open("testsuites", "name", title).text("\n");
        for (int number = 0; number < students.size(); number++) {
            StudentResults student = students.get(number);
            int tests = student.results().size();
            int skipped = student.count(Status.REVIEW);
            int failures = tests - skipped - student.count(Status.CORRECT);
            String suite = distinct(student.label().isEmpty() ? title : student.label(), number);
            xml.open(
                            "testsuite",
                            "name",
                            suite,
                            "tests",
                            String.valueOf(tests),
                            "failures",
                            String.valueOf(failures),
                            "errors",
                            "0",
                            "skipped",
                            String.valueOf(skipped))
                    .text("\n");
            for (int task = 0; task < tests; task++) {
                writeTest(student.results().get(task), suite, task, xml);
            }
            xml.close().text("\n");
        }
        xml.close();
        out.write('\n');
    }

    public static String text(String title, StudentResults student) {
        StringWriter out = new StringWriter();
        try {
            write(title, List.of(student), out);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        // In a GitHub Actions log, ##[ starts a command wherever it stands.
        return out.toString().replace("##[", "#&#35;[");
    }

    /** GitLab shows an element's text, and not its message. */
    private static void writeTest(Result result, String suite, int number, XmlWriter xml) {
        xml.open("testcase", "classname", suite, "name", distinct(result.task().id(), number), "file", result.file());
        if (result.status() != Status.CORRECT) {
            String message = result.verdict().feedback().message();
            xml.open(
                            result.status() == Status.REVIEW ? "skipped" : "failure",
                            "message",
                            result.status() + ": " + message)
                    .text(result.status() + ", " + result.score() + " points. " + message)
                    .close();
        }
        xml.close().text("\n");
    }

    /** GitLab blanks out letters that are not ASCII, and then counts only the first of equal names. */
    private static String distinct(String name, int number) {
        return name.chars().allMatch(c -> c < 0x80) ? name : name + " #" + (number + 1);
    }
}
