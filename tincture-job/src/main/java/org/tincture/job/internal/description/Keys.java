package org.tincture.job.internal.description;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.tincture.CountingMethod;
import org.tincture.PolynomialNotation;
import org.tincture.Rule;
import org.tincture.SamplingMethod;
import org.tincture.Similarity;
import org.tincture.io.ExportFormat;
import org.tincture.io.GraphReader;
import org.tincture.io.InputFormat;
import org.tincture.io.OutputFormat;
import org.tincture.io.ProbabilityOutput;
import org.tincture.job.internal.platform.JdkPlatform;

/** Every key of a job. {@link Question} says which go with which question, and the manual what each means. */
public final class Keys {
    // The graph.
    public static final Key<Input> GRAPH = new Key<>("graph", Input.TYPE);
    public static final Key<String> FAMILY = new Key<>("family", Scalar.TEXT);
    public static final Key<Boolean> PERIODIC = flag("periodic");
    public static final Key<Long> GRAPH_SEED = new Key<>("graph_seed", Scalar.SEED);

    // How to read it.
    public static final Key<InputFormat> INPUT_FORMAT =
            new Key<>("input_format", Scalar.choice(List.of(InputFormat.values()), InputFormat::id));
    public static final Key<Charset> ENCODING = new Key<>("encoding", Scalar.text(Keys::charset, Charset::name));
    public static final Key<GraphReader.Names> NAMES = new Key<>("names", Scalar.choice(GraphReader.Names.values()));
    public static final Key<Boolean> IGNORE_CASE = flag("ignore_case");
    public static final Key<GraphReader.Loops> LOOPS = new Key<>("loops", Scalar.choice(GraphReader.Loops.values()));
    public static final Key<GraphReader.Repeats> REPEATS =
            new Key<>("repeats", Scalar.choice(GraphReader.Repeats.values()));
    public static final Key<Integer> GRAPH_INDEX = new Key<>("graph_index", Scalar.ORDINAL);
    public static final Key<List<String>> COLUMNS = new Key<>("columns", Words.TWO_COLUMNS);
    public static final Key<List<List<String>>> GROUPS = list("groups", Words.TWO_COLUMNS);
    public static final Key<Boolean> SIDES = flag("sides");
    public static final Key<Boolean> HEADER = flag("header");
    public static final Key<Character> DELIMITER =
            new Key<>("delimiter", Scalar.text(Keys::character, String::valueOf));
    public static final Key<String> SHEET = new Key<>("sheet", Scalar.TEXT);
    public static final Key<GraphReader.Touch> TOUCH = new Key<>("touch", Scalar.choice(GraphReader.Touch.values()));
    public static final Key<Double> SNAP = new Key<>("snap", Scalar.number(Numbers::real));
    public static final Key<String> NAME_PROPERTY = new Key<>("name_property", Scalar.TEXT);
    public static final Key<String> LAYER = new Key<>("layer", Scalar.TEXT);

    // The roster and the rules.
    public static final Key<Input> ROSTER = new Key<>("roster", Input.TYPE);
    public static final Key<String> NAME_COLUMN = new Key<>("name_column", Scalar.TEXT);
    public static final Key<String> ROSTER_SHEET = new Key<>("roster_sheet", Scalar.TEXT);
    public static final Key<List<String>> WHERE = list("where", Scalar.TEXT);
    public static final Key<List<String>> SPLIT = list("split", Scalar.TEXT);
    public static final Key<List<Rule>> RULES = list("rules", RuleType.TYPE);
    public static final Key<Similarity.Metric> METRIC = new Key<>("metric", Scalar.choice(Similarity.Metric.values()));
    public static final Key<BigDecimal> KEEP = new Key<>("keep", Scalar.text(Numbers::share, Numbers::percent));
    public static final Key<BigDecimal> MAX_IMBALANCE = new Key<>("max_imbalance", Scalar.number(Numbers::imbalance));

    // What is colored, and with what.
    public static final Key<Integer> COLORS = new Key<>("colors", Scalar.COLORS);
    public static final Key<List<String>> COLOR_NAMES = new Key<>("color_names", Words.DISTINCT_NAMES);
    public static final Key<List<Input>> LISTS = list("lists", Input.TYPE);
    public static final Key<List<String>> LISTS_SHEET = list("lists_sheet", Scalar.TEXT);
    public static final Key<Boolean> EDGES = flag("edges");
    public static final Key<Integer> DISTANCE =
            new Key<>("distance", Scalar.number(text -> Numbers.between(text, 1, 2)));

    // The settings of the questions.
    public static final Key<Long> SEED = new Key<>("seed", Scalar.SEED);
    public static final Key<Long> SAMPLES = new Key<>("samples", Scalar.FROM_ONE);
    public static final Key<Long> FIRST = new Key<>("first", Scalar.FROM_ONE);
    public static final Key<Long> LIMIT = new Key<>("limit", Scalar.FROM_ONE);
    public static final Key<SamplingMethod> SAMPLING_METHOD =
            new Key<>("method", Scalar.choice(SamplingMethod.values()));
    public static final Key<CountingMethod> COUNTING_METHOD =
            new Key<>("method", Scalar.choice(CountingMethod.values()));
    public static final Key<Boolean> APPROXIMATE = flag("approximate");
    public static final Key<Double> ERROR = new Key<>("error", Scalar.POSITIVE);
    public static final Key<Double> CONFIDENCE = new Key<>("confidence", Scalar.number(Numbers::fraction));
    public static final Key<Boolean> UP_TO_RENAMING = flag("up_to_renaming");
    public static final Key<Part> PART = new Key<>("part", Scalar.text(Part::parse, Part::toString));
    public static final Key<List<Input>> MERGE = list("merge", Input.TYPE);
    public static final Key<Boolean> PAIRS = flag("pairs");
    public static final Key<String> OF = new Key<>("of", Scalar.TEXT);
    public static final Key<List<Input>> FROM = list("from", Input.TYPE);
    public static final Key<Input> COLORINGS = new Key<>("colorings", Input.TYPE);
    public static final Key<String> COLORINGS_SHEET = new Key<>("colorings_sheet", Scalar.TEXT);
    public static final Key<Boolean> EACH = flag("each");
    public static final Key<Double> TIMEOUT = new Key<>("timeout", Scalar.POSITIVE);
    public static final Key<Double> TIMEOUT_EACH = new Key<>("timeout_each", Scalar.POSITIVE);
    public static final Key<Double> EFFORT = new Key<>("effort", Scalar.POSITIVE);

    // How the result looks. Where it goes is never a job's to say.
    public static final Key<OutputFormat> COLORINGS_FORMAT =
            new Key<>("format", Scalar.choice(List.of(OutputFormat.values()), OutputFormat::id));
    public static final Key<OutputFormat> TABLE_FORMAT =
            new Key<>("format", Scalar.choice(ProbabilityOutput.FORMATS, OutputFormat::id));
    public static final Key<ExportFormat> GRAPH_FORMAT =
            new Key<>("format", Scalar.choice(List.of(ExportFormat.values()), ExportFormat::id));
    public static final Key<Boolean> JSON = flag("json");
    public static final Key<PolynomialNotation> NOTATION =
            new Key<>("notation", Scalar.choice(PolynomialNotation.values()));
    public static final Key<String> COLOR_COLUMN = new Key<>("color_column", Scalar.TEXT);
    public static final Key<String> GROUP_BY = new Key<>("group_by", Scalar.TEXT);
    public static final Key<String> TITLE = new Key<>("title", Scalar.TEXT);

    /** Those that say how to read the graph, and nothing of a roster. */
    public static final List<Key<?>> ABOUT_GRAPH_ONLY = List.of(
            TOUCH,
            SNAP,
            NAME_PROPERTY,
            LAYER,
            COLUMNS,
            GROUPS,
            SIDES,
            HEADER,
            DELIMITER,
            SHEET,
            INPUT_FORMAT,
            NAMES,
            LOOPS,
            REPEATS,
            GRAPH_INDEX,
            PERIODIC);

    /** Those that say how to read the roster. */
    public static final List<Key<?>> ABOUT_ROSTER = List.of(ROSTER_SHEET, NAME_COLUMN, SPLIT, WHERE);

    /** Those that say how alike the rule similar wants the colors. */
    public static final List<Key<?>> ABOUT_BALANCE = List.of(METRIC, KEEP, MAX_IMBALANCE);

    /** One of the shares of a count, from 1. */
    public record Part(int number, int parts) {
        static Part parse(String text) {
            int slash = text.indexOf('/');
            if (slash < 0) {
                throw new IllegalArgumentException("'" + text + "' is not a part such as 3/10");
            }
            int parts = Numbers.between(text.substring(slash + 1), 1, Integer.MAX_VALUE);
            return new Part(Numbers.between(text.substring(0, slash), 1, parts), parts);
        }

        @Override
        public String toString() {
            return number + "/" + parts;
        }
    }

    private Keys() {}

    private static Key<Boolean> flag(String id) {
        return new Key<>(id, Type.Switch.TYPE);
    }

    private static <T> Key<List<T>> list(String id, Type<T> item) {
        return new Key<>(id, new Type.ListOf<>(item));
    }

    private static char character(String text) {
        String character = switch (text.toLowerCase(Locale.ROOT)) {
            case "tab", "\\t" -> "\t";
            case "space" -> " ";
            default -> text;
        };
        if (character.length() != 1) {
            throw new IllegalArgumentException("'" + text + "' is not one character, tab or space");
        }
        return character.charAt(0);
    }

    private static Charset charset(String text) {
        try {
            return JdkPlatform.charset(text);
        } catch (IllegalArgumentException unknown) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a known encoding, such as UTF-8 or ISO-8859-1", unknown);
        }
    }
}
