package org.tincture.cli.options;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.tincture.Rule;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.description.WrittenRules;
import org.tincture.job.internal.problem.RuleSyntax;

/** The flags that state rules, and the roster that they speak of. */
public final class RuleOptions implements JobOptions.Part {
    private final KindFlags rules = new KindFlags(false);
    private final KindFlags wishes = new KindFlags(true);
    private final Syntax syntax;
    private final Value<List<String>> blocks;
    private final Value<List<String>> weights;

    private RuleOptions(Syntax syntax) {
        this.syntax = syntax;
        rule(
                Rule.Kind.SIZE,
                "How many vertices each color has: 5, 8..10, ..20 (at most) or 3.. (at least). To give each color"
                        + " its own, write 10,8,..6. Without -k, there are as few colors as hold everyone.");
        rule(Rule.Kind.BALANCE, "The sizes of the colors differ by at most one.");
        rule(Rule.Kind.RATIO, "--balance and --spread give the colors their shares in this ratio, such as 2:1.");
        rule(Rule.Kind.APART, "Rows with the same value in this column get different colors.");
        rule(Rule.Kind.TOGETHER, "Rows with the same value get the same color.");
        rule(Rule.Kind.APART_FROM, "The cells name other rows, which get another color.");
        rule(Rule.Kind.TOGETHER_WITH, "The cells name other rows, which get the same color.");
        rule(Rule.Kind.FRIEND, "Each row shares its color with at least one of the rows that it names.");
        rule(Rule.Kind.NOT_ALONE, "No color has exactly one row with that value, or with any value.");
        rule(Rule.Kind.SHARE, "The rows of a color have a value in common, such as a free hour.");
        rule(Rule.Kind.SPREAD, "Rows with the same value are spread evenly over the colors.");
        rule(
                Rule.Kind.QUOTA,
                "How many rows with that value each color has, as in role=lead:1..2. For that value it replaces --apart and --spread.");
        rule(Rule.Kind.TOTAL, "Bounds on each color's sum of a numeric column, as in seats:..500.");
        rule(
                Rule.Kind.MEAN,
                "Bounds on each color's mean, as in grade:60..75. With +-3 it is within 3 of the overall mean.");
        rule(Rule.Kind.SIMILAR, "The colors are alike in these columns, of numbers or of words, by a balance score.");
        rule(
                Rule.Kind.PIN,
                "The columns hold the color of a row, or its allowed colors, as in Mon;Tue. An empty cell allows all.");
        blocks = syntax.texts(
                "--blocks NAME=A,B/C,D",
                "Sort the colors into blocks, such as periods into days. With @NAME at its end, a rule is about those"
                        + " blocks: --apart student@day, --balance@day.");
        syntax.rare(
                "--prefer-RULE",
                "Make a rule a wish, which may be broken at a cost of 1 each time, as in --prefer-apart round1."
                        + " --prefer-edges does that for the graph's edges. See the command best.",
                wishes);
        weights = syntax.texts("--weight COLUMN=W", "A broken wish on this column costs W, a whole number.");
        rule(Rule.Kind.MAX_COST, "The broken wishes cost at most so much.");
    }

    public static void declare(JobOptions job) {
        job.syntax().section("Rules (each may be repeated), and the roster");
        job.file(
                Keys.ROSTER,
                "--roster FILE",
                "A table of the people or things to color, with a row for each: its name, and attributes under headings. GRAPH is then optional.");
        job.option(
                Keys.NAME_COLUMN,
                "--name-column COLUMNS",
                "The roster's column of names (default: the first), or several to join.");
        job.option(Keys.ROSTER_SHEET, "--roster-sheet NAME", "The roster's sheet in a workbook.");
        job.repeated(Keys.WHERE, "--where COLUMN=VALUE", "Only the rows with that value, or with != only the others.");
        job.repeated(Keys.SPLIT, "--split COLUMN", "Its cells hold several values, separated by commas.");
        job.add(new RuleOptions(job.syntax()));
        job.option(Keys.METRIC, "--metric METRIC", "The score of --similar: %s (default: mahalanobis).");
        job.option(Keys.KEEP, "--keep SHARE", "The best balanced share that --similar keeps (default: 10%%).");
        job.option(
                Keys.MAX_IMBALANCE,
                "--max-imbalance X",
                "Keep the colorings with at most this score, in place of a share.");
        job.syntax().section("Options");
    }

    private void rule(Rule.Kind kind, String description) {
        rules.declare(kind, description);
    }

    /** The rules always come in one order, so that the order of the flags does not change a draw. */
    @Override
    public Description addTo(Description job) {
        List<WrittenRules.Written> written = new ArrayList<>();
        rules.addTo(written);
        wishes.addTo(written);
        return job.withWrittenRules(new WrittenRules(written, blocks.or(List.of()), weights.or(List.of())));
    }

    /** The flags of the rules, or those of the wishes. Running it declares one for each kind that can be a wish. */
    private final class KindFlags implements Runnable {
        private final Map<Rule.Kind, Value<Boolean>> bare = new EnumMap<>(Rule.Kind.class);
        private final Map<Rule.Kind, Value<List<String>>> texts = new EnumMap<>(Rule.Kind.class);
        private final boolean areWishes;

        KindFlags(boolean areWishes) {
            this.areWishes = areWishes;
        }

        @Override
        public void run() {
            for (Rule.Kind kind : Rule.Kind.values()) {
                if (kind.canBeWish()) {
                    declare(kind, "");
                }
            }
        }

        void declare(Rule.Kind kind, String description) {
            String flag = (areWishes ? "--prefer-" : "--") + kind.id().replace('_', '-');
            String form = RuleSyntax.form(kind);
            if (form.isEmpty()) {
                bare.put(kind, syntax.flag(flag, description));
                texts.put(kind, syntax.suffixes(flag));
            } else {
                texts.put(kind, syntax.texts(flag + " " + form, description));
            }
        }

        void addTo(List<WrittenRules.Written> written) {
            for (Map.Entry<Rule.Kind, Value<Boolean>> flag : bare.entrySet()) {
                if (flag.getValue().or(false)) {
                    written.add(new WrittenRules.Written(flag.getKey(), "", areWishes));
                }
            }
            for (Map.Entry<Rule.Kind, Value<List<String>>> flag : texts.entrySet()) {
                for (String text : flag.getValue().or(List.of())) {
                    written.add(new WrittenRules.Written(flag.getKey(), text, areWishes));
                }
            }
        }
    }
}
