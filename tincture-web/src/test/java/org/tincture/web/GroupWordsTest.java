package org.tincture.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tincture.web.Request.input;
import static org.tincture.web.Request.job;
import static org.tincture.web.Request.rule;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tincture.Bounds;
import org.tincture.Diagnostic;
import org.tincture.Remedy;
import org.tincture.Rule;
import org.tincture.Setting;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.description.Node;

class GroupWordsTest {
    private static List<String> texts(Node reply) {
        return Stream.of("diagnostics", "breaches")
                .flatMap(field -> reply.find(field).stream())
                .flatMap(list -> list.items().stream())
                .map(each -> each.get("text").text())
                .toList();
    }

    @Test
    @Tag("slow")
    void noMessageAboutARosterHasATermOrAFlag() throws IOException {
        List<String> said = new ArrayList<>();
        for (int seed = 1; seed < 200; seed += 2) {
            for (Request request : JobRequests.random(seed)) {
                said.addAll(texts(request.answer()));
            }
        }

        assertThat(said)
                .hasSizeGreaterThan(500)
                .noneMatch(Pattern.compile("(?i)color|vert(ex|ices)|--[a-z]|Rule\\.|(?-i)with[A-Z]")
                        .asPredicate());
    }

    @Test
    void namesHeadingsAndValuesStayAsTheyAre() throws IOException {
        String roster = "name,color,club\nVertex,red,graph club\nEdge,red,graph club\nAnn,blue,\n";
        Map<String, Object> job = job(
                "sample",
                "roster",
                input("a.csv", roster),
                "color_names",
                List.of("Color A", "B"),
                "rules",
                List.of(rule("together", "club"), rule("quota", "color", "value", "red", "bounds", "2..")));

        assertThat(texts(Request.of("", "judge", job, "coloring", new int[] {1, 2, 2}, "vocabulary", "groups")
                        .answer()))
                .containsExactly(
                        "Vertex and Edge have club graph club and are in the groups Color A and B, which breaks “Keep the same club together”",
                        "group Color A has 1 with color red (Vertex), and “at least 2 with color red” allows at least 2",
                        "group B has 1 with color red (Edge), and “at least 2 with color red” allows at least 2");
    }

    @Test
    void adviceThatThePageCannotOfferIsLeftOut() {
        Remedy longer = Remedy.give(Keys.TIMEOUT.name());
        Diagnostic gaveUp = Diagnostic.error(
                "a",
                "no coloring yet; give ",
                longer,
                "\nColorings do exist.\nWith a longer ",
                longer,
                " it keeps trying.\nHow far each came:\n  chain: far");

        assertThat(new GroupWords(UsersText::new).text(gaveUp)).isEqualTo("no grouping yet\nGroupings do exist.");
    }

    @Test
    void everyKindOfRuleHasAPhrase() {
        for (Rule.Kind kind : Rule.Kind.values()) {
            assertThat(PageWording.GRAPH.setting(new Setting(kind.id(), "Rule."), ""))
                    .doesNotContain("setting");
        }
        assertThat(PageWording.GRAPH.rule(Rule.quota("gender", "F", Bounds.between(1, 2))))
                .isEqualTo("“1 to 2 with gender F”");
    }
}
