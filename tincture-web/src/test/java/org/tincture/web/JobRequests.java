package org.tincture.web;

import static org.tincture.web.Request.example;
import static org.tincture.web.Request.input;
import static org.tincture.web.Request.job;
import static org.tincture.web.Request.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.tincture.Rule;

/** Calls that run the examples, and seeded random jobs. All are held to counted work, and none to the clock. */
final class JobRequests {
    private static final double EFFORT = 0.03;

    private final Random random;

    private JobRequests(long seed) {
        random = new Random(seed);
    }

    static List<Request> examples() {
        List<Map<String, Object>> jobs = List.of(
                job(
                        "sample",
                        "roster",
                        example("class.csv"),
                        "rules",
                        List.of(rule("size", "", "bounds", 4), rule("spread", "gender"), rule("together", "buddy"))),
                job(
                        "sample",
                        "roster",
                        example("wc2026.csv"),
                        "color_names",
                        List.of("ABCDEFGHIJKL".split("", 12)),
                        "rules",
                        List.of(
                                rule("pin", "group"),
                                rule("apart", "pot"),
                                rule("apart", "confederation"),
                                rule("quota", "confederation", "value", "UEFA", "bounds", "1..2"))),
                job(
                        "sample",
                        "roster",
                        example("clinics.csv"),
                        "colors",
                        2,
                        "rules",
                        List.of(rule("balance", ""), rule("similar", "setting,patients")),
                        "keep",
                        "10%"),
                job(
                        "best",
                        "roster",
                        example("friends.csv"),
                        "colors",
                        4,
                        "effort",
                        0.2,
                        "rules",
                        List.of(
                                rule("balance", ""),
                                rule("friend", "friends"),
                                rule("together_with", "friends", "prefer", true, "weight", 2))),
                job("sample", "graph", example("us-states.csv"), "colors", 4),
                job("sample", "graph", example("island.geojson"), "colors", "min"),
                job("sample", "graph", example("league.csv"), "edges", true, "colors", 9));
        List<Request> requests = new ArrayList<>();
        for (int i = 0; i < jobs.size(); i++) {
            jobs.get(i).put("seed", 2026);
            for (String output : List.of("a.xlsx", "a.svg", "a.png")) {
                requests.add(Request.of("example " + i + " " + output, "run", jobs.get(i), "outputName", output));
            }
            requests.add(Request.of("drawing of example " + i, "drawing", jobs.get(i)));
        }
        Map<String, Object> traced =
                job("sample", "family", "grid:4x4", "colors", 11, "method", "symmetric", "seed", 3);
        requests.add(Request.of("trace", "run", traced, "trace", true));
        requests.add(Request.of("one by one", "drawOneByOne", traced, "samples", 20, "seed", "5"));
        return requests;
    }

    static List<Request> random(long seed) {
        JobRequests jobs = new JobRequests(seed);
        return seed % 2 == 0 ? List.of(jobs.onGraph("random job " + seed)) : jobs.onRoster("random job " + seed);
    }

    private Request onGraph(String label) {
        int n = 3 + random.nextInt(6);
        String family = any(
                "grid:" + n + "x7",
                "torus:6x" + n,
                "triangular:5x" + n,
                "kagome:3x3",
                "latin:" + n,
                "sudoku:2",
                "cycle:" + n,
                "petersen",
                "regular:" + 6 * n + ",4",
                "gnp:" + 8 * n + ",0.12");
        String question =
                any("sample", "sample", "sample", "count", "count", "probabilities", "chromatic", "list", "polynomial");
        Map<String, Object> job = job(question, "family", family, "graph_seed", random.nextInt(100), "effort", EFFORT);
        if (!question.equals("chromatic") && !question.equals("polynomial")) {
            job.put("colors", any(3, 4, 5, 8, 12, 40));
        }
        addSettings(question, job);
        if (question.equals("sample")) {
            job.put("method", any("auto", "auto", "auto", "paper", "symmetric"));
            job.put("format", any("csv", "jsonl", "svg", "graphml", "dot"));
        }
        return Request.of(label, "run", job, "colorings", 3);
    }

    private List<Request> onRoster(String label) {
        int size = 6 + random.nextInt(40);
        int colors = 2 + random.nextInt(5);
        String question = any("sample", "sample", "count", "probabilities", "best");
        List<Object> rules = new ArrayList<>(List.of(rule("balance", "")));
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            Map<String, Object> rule = anyRule();
            if (question.equals("best")
                    && Rule.Kind.valueOf(rule.get("rule").toString().toUpperCase(Locale.ROOT))
                            .canBeWish()) {
                rule.put("prefer", true);
            }
            rules.add(rule);
        }
        Map<String, Object> job = job(
                question,
                "roster",
                input("people.csv", roster(size)),
                "colors",
                colors,
                "rules",
                rules,
                "effort",
                EFFORT);
        // The pilot that finds the limit of a share is not held to the effort. The examples have one.
        if (rules.toString().contains("similar")) {
            job.put("max_imbalance", any(0.5, 2, 8));
        }
        addSettings(question, job);
        int[] coloring = random.ints(size, 1, colors + 1).toArray();
        List<Request> requests = new ArrayList<>(List.of(
                Request.of(label, "run", job, "vocabulary", "groups"),
                Request.of(label + " reviewed", "review", job, "vocabulary", "groups"),
                Request.of(label + " judged", "judge", job, "vocabulary", "groups", "coloring", coloring)));
        if (question.equals("sample") || question.equals("best")) {
            requests.add(Request.of(
                    label + " written",
                    "write",
                    job,
                    "vocabulary",
                    "groups",
                    "coloring",
                    coloring,
                    "outputName",
                    any("a.csv", "a.xlsx", "a.svg"),
                    "origin",
                    "by hand"));
        }
        return requests;
    }

    private void addSettings(String question, Map<String, Object> job) {
        if (List.of("sample", "count", "probabilities", "best").contains(question)) {
            job.put("seed", Long.toString(random.nextLong()));
        }
        if (List.of("sample", "count", "probabilities").contains(question)) {
            job.put("approximate", random.nextBoolean());
        }
        if (question.equals("probabilities")) {
            job.put("pairs", true);
        } else if (question.equals("list")) {
            job.put("limit", 50);
        }
    }

    private Map<String, Object> anyRule() {
        return any(
                rule("spread", "gender"),
                rule("apart", "family"),
                rule("together", "family"),
                rule("quota", "gender", "value", "F", "bounds", "1..6"),
                rule("total", "score", "bounds", "..900.5"),
                rule("mean", "score", "bounds", "+-12"),
                rule("friend", "friends"),
                rule("apart_from", "friends"),
                rule("not_alone", "gender"),
                rule("share", "free"),
                rule("similar", "score,gender"));
    }

    private String roster(int size) {
        StringBuilder text = new StringBuilder("name,gender,family,score,friends,free\n");
        for (int row = 0; row < size; row++) {
            text.append(String.join(
                            ",",
                            "Zoë " + row,
                            any("F", "M"),
                            any("", "", "f" + random.nextInt(size / 2)),
                            random.nextInt(100) + "." + random.nextInt(10),
                            any("", "Zoë " + random.nextInt(size) + ";Zoë " + random.nextInt(size)),
                            any("", "Mon;Tue", "Tue;Wed", "Mon;Wed")))
                    .append('\n');
        }
        return text.toString();
    }

    @SafeVarargs
    private <T> T any(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
