package nerode.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import nerode.Browser;
import nerode.Classroom;
import nerode.Fixtures;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("browser")
class StaffPageBrowserTest {
    private static final String MARKUP = "<img src=x onerror=document.title='run'>";

    @Test
    void decisionsTypedOnThePageAreAppliedByARegrade(@TempDir Path folder) {
        String drawing = "digraph { s [shape=point]; s -> a; a [label=\"<i>x</i>\", peripheries=2]; a -> a [label=1] }";
        Classroom course = new Classroom(folder)
                .with(
                        "ann/q1.dot",
                        drawing,
                        "bob/q1.txt",
                        "1*",
                        MARKUP + "/q1.txt",
                        "1*",
                        MARKUP + "/q10 <i>.txt",
                        "I think this is <i>easy</i> really");
        course.run(
                "in",
                "--format",
                "html",
                "--overrides",
                course.file("earlier.csv", "task,student,points,comment\nq10,bob,1,Said in class"));
        try (Browser browser = Browser.open(folder)) {
            browser.driver().get(course.out("index.html").toUri().toString());
            browser.find("#task-0 .decide [name=points]").sendKeys("0.5");
            browser.find("#task-0 .decide [name=comment]").sendKeys("=Close, \"really\"");
            browser.find("#review .decide [name=points]").sendKeys("2");
            browser.find("#task-0 [data-student=bob]").click();
            browser.find("#editor [name=points]").sendKeys("0.75\n");
            browser.driver().navigate().refresh();
            browser.find("#students thead button").click();
            browser.find("#students thead button").click();
            browser.find("#search").sendKeys("ANN");

            assertThat(browser.count("#students tbody tr:not([hidden])")).isOne();
            assertThat(browser.find("#students tbody tr").getDomAttribute("data-student"))
                    .isEqualTo("bob");
            assertThat(browser.count("img, i")).isZero();
            assertThat(browser.driver().getTitle()).isEqualTo("Homework 3: results");
            browser.find("#download").click();
            Fixtures.await(() -> Files.exists(folder.resolve("overrides.csv")));
        }
        course.grade("in", "--overrides", folder.resolve("overrides.csv"));

        assertThat(course.results())
                .extracting(row -> row.get("points"))
                .containsExactly("0.5", "2", "0.5", "0", "0.75", "1");
        assertThat(course.results().get(2).get("message")).endsWith("Comment: =Close, \"really\"");
    }

    @Test
    void stateNamesThatLookLikeMarkupStayText(@TempDir Path folder) {
        Classroom course = new Classroom(folder)
                .with(
                        "ann/q1.dot",
                        "digraph { s [shape=point]; s -> a; a [label=\"</svg><i>x</i>\", peripheries=2]; a -> a [label=1] }");
        course.run("in", "--format", "html");
        try (Browser browser = Browser.open(folder)) {
            browser.driver().get(course.out("index.html").toUri().toString());

            assertThat(browser.find("svg [data-state] text").getText()).isEqualTo("</svg><i>x</i>");
            assertThat(browser.count("i")).isZero();
        }
    }

    @Test
    void theSamplesPagesFitAPhone(@TempDir Path folder) {
        Fixtures.nerode("grade", "assignments/hw1.yaml", "submissions-sample/hw1", "--out", folder);
        try (Browser browser = Browser.open(folder, "--force-dark-mode")) {
            for (String page : List.of("index", "feedback/sample-2")) {
                browser.driver().get(folder.resolve(page + ".html").toUri().toString());

                assertThat(browser.screenshot(page + "-phone-dark", 390, 1500))
                        .as(page)
                        .isTrue();
            }
        }
    }
}
