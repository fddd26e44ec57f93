package org.tincture.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.tincture.web.Request.example;
import static org.tincture.web.Request.input;
import static org.tincture.web.Request.job;
import static org.tincture.web.Request.rule;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tincture.Diagnostic;
import org.tincture.io.ByteSource;
import org.tincture.job.Job;
import org.tincture.job.JobResult;
import org.tincture.job.internal.description.Node;

class EngineTest {
    private static final String FOUR = "name,team\nAnn,a\nBo,a\nCy,b\nDi,b\n";

    private static List<String> texts(Node list) {
        return list.items().stream().map(Node::text).toList();
    }

    private static List<String> each(Node list, String field) {
        return list.items().stream().map(item -> item.get(field).text()).toList();
    }

    private static Map<String, Object> four() {
        return job(
                "sample",
                "roster",
                input("a.csv", FOUR),
                "colors",
                2,
                "rules",
                List.of(rule("balance", ""), rule("together", "team")));
    }

    @Test
    void theJobThatItSavesGivesTheSameDrawToAnyOtherRunner() throws IOException {
        Engine.Reply reply = Request.of("", "run", job("sample", "graph", example("us-states.csv"), "colors", 4))
                .to(new Engine());
        String saved = Request.parsed(reply).get("jobText").text();
        ByteArrayOutputStream again = new ByteArrayOutputStream();
        JobResult result =
                Job.read(ByteSource.of("a.json", saved.getBytes(UTF_8))).run(again);

        assertThat(again.toByteArray()).isNotEmpty().isEqualTo(reply.output());
        assertThat(result.diagnostics()).noneMatch(note -> note.severity() != Diagnostic.Severity.NOTE);
        assertThat(result.repeat().orElseThrow().toJson()).isEqualTo(saved);
    }

    @Test
    void aJobCannotReadAFile() throws IOException {
        Node reply = Request.of("", "run", job("info", "graph", Map.of("path", "pom.xml")))
                .answer();

        assertThat(each(reply.get("diagnostics"), "code")).containsExactly("not-embedded");
    }

    @Test
    void aRosterWithARepeatedNameIsRefusedAndStillShown() throws IOException {
        Node reply = Request.of(
                        "", "readRoster", job("sample", "roster", input("a.csv", "name;age\nSam;1\n\nSam;2\n;3\n")))
                .answer();

        assertThat(each(reply.get("diagnostics"), "code")).containsExactly("repeated-name");
        assertThat(texts(reply.get("names"))).containsExactly("Sam", "Sam", "");
        assertThat(texts(reply.get("lines"))).containsExactly("2", "4", "5");
        assertThat(reply.get("separator").text()).isEqualTo(";");
    }

    @Test
    void aRosterHasAllItsRowsAndWhatItsColumnsHold() throws IOException {
        Node reply = Request.of(
                        "",
                        "readRoster",
                        job("sample", "roster", example("friends.csv"), "where", List.of("gender=boy")))
                .answer();

        assertThat(each(reply.get("columns"), "kind"))
                .containsExactly("names", "categories", "numbers", "people", "people", "lists");
        assertThat(reply.get("columns").items().stream()
                        .skip(1)
                        .map(column -> texts(column.get("fittingRules")).get(0)))
                .containsExactly("spread", "similar", "friend", "apart_from", "share");
        assertThat(reply.get("isLeftOut").items().stream().map(Node::truth))
                .hasSize(20)
                .startsWith(true, false);
    }

    @Test
    void aBreachNamesItsRuleAndItsPeople() throws IOException {
        Node reply = Request.of("", "judge", four(), "coloring", new int[] {1, 2, 2, 1}, "vocabulary", "groups")
                .answer();

        assertThat(each(reply.get("breaches"), "rule")).containsExactly("1", "1");
        assertThat(texts(reply.get("breaches").items().get(0).get("names"))).containsExactly("Ann", "Bo");
        assertThat(texts(reply.get("summary").get("rows").items().get(0))).containsExactly("2", "2");
    }

    @Test
    void aBrokenWishIsMarkedAndHasItsCost() throws IOException {
        Map<String, Object> job = four();
        job.put("rules", List.of(rule("balance", ""), rule("apart", "team", "prefer", true, "weight", 3)));
        Node reply =
                Request.of("", "judge", job, "coloring", new int[] {1, 1, 1, 2}).answer();

        assertThat(reply.get("breaches").items().stream()
                        .map(breach -> breach.get("rule").text() + " "
                                + breach.get("isWish").truth()))
                .containsExactly("0 false", "0 false", "1 true");
        assertThat(reply.get("cost").text()).isEqualTo("3");
    }

    @Test
    void aReviewOfSimilarityDrawsNoPilotAndAJudgmentPointsAtThatRule() throws IOException {
        Map<String, Object> job = four();
        job.put("rules", List.of(rule("balance", ""), rule("similar", "team")));
        job.put("keep", "50%");
        Node review = Request.of("", "review", job).answer();
        Node verdict =
                Request.of("", "judge", job, "coloring", new int[] {1, 1, 2, 2}).answer();

        assertThat(each(review.get("diagnostics"), "text")).isEmpty();
        assertThat(each(verdict.get("breaches"), "rule")).containsExactly("1");
    }

    @Test
    void theKeptProblemIsOnlyThatOfTheSameJob() {
        Engine engine = new Engine();
        Map<String, Object> other = four();
        other.put("rules", List.of(rule("apart", "team")));
        for (Map<String, Object> job : List.of(four(), four(), other, four())) {
            Request request = Request.of("", "judge", job, "coloring", new int[] {1, 2, 2, 1});

            assertThat(request.to(engine).json())
                    .isEqualTo(request.to(new Engine()).json());
        }
    }

    @Test
    void aColoringThatBreaksTheRulesIsWrittenAsItIs() throws IOException {
        Map<String, Object> job = four();
        job.put("format", "roster");
        Engine.Reply csv = Request.of("", "write", job, "coloring", new int[] {1, 2, 2, 2}, "outputName", "a.csv")
                .to(new Engine());
        Engine.Reply workbook = Request.of(
                        "",
                        "write",
                        job,
                        "coloring",
                        new int[] {1, 2, 2, 2},
                        "outputName",
                        "a.xlsx",
                        "origin",
                        "changed by hand")
                .to(new Engine());
        Node record = Request.of(
                        "",
                        "readRoster",
                        job("sample", "roster", input("a.xlsx", workbook.output()), "roster_sheet", "Record"))
                .answer();

        assertThat(new String(csv.output(), UTF_8).lines())
                .containsExactly("name,team,color", "Ann,a,1", "Bo,a,2", "Cy,b,2", "Di,b,2");
        assertThat(texts(record.get("sheets"))).containsExactly("Roster", "Classes", "Record", "Summary");
        assertThat(record.get("table").get("rows").items().stream().map(EngineTest::texts))
                .contains(List.of("origin", "changed by hand"));
    }

    @Test
    void aColoringThatDoesNotFitIsRefused() throws IOException {
        for (int[] coloring : new int[][] {{1, 2}, {1, 2, 3, 1}, {0, 1, 1, 1}}) {
            assertThat(Request.of("", "judge", four(), "coloring", coloring)
                            .answer()
                            .get("status")
                            .text())
                    .isEqualTo("refused");
        }
    }

    @Test
    void aDrawingOfAGridIsCenteredWithItsFirstRowAtTheTop() throws IOException {
        Node reply =
                Request.of("", "drawing", job("info", "family", "grid:2x3")).answer();

        assertThat(reply.get("points").items().stream().map(EngineTest::texts))
                .hasSize(6)
                .startsWith(List.of("0.0", "0.25"))
                .endsWith(List.of("1.0", "0.75"));
        assertThat(reply.get("edges").items()).hasSize(7);
    }

    @Test
    void coloringOneByOneIsProperAndEndsWhereThereIsNoColoring() throws IOException {
        Node drawn = Request.of(
                        "",
                        "drawOneByOne",
                        job("sample", "family", "complete:3", "colors", 3),
                        "samples",
                        50,
                        "seed",
                        "1")
                .answer();
        Node none = Request.of("", "drawOneByOne", job("sample", "family", "complete:3", "colors", 2), "seed", "1")
                .answer();

        assertThat(drawn.get("colorings").items())
                .hasSize(50)
                .allSatisfy(coloring -> assertThat(texts(coloring)).containsExactlyInAnyOrder("1", "2", "3"));
        assertThat(none.get("status").text()).isEqualTo("refused");
    }
}
