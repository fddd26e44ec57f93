package org.tincture.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Core, io and job are also compiled for a browser, where some of the JDK is missing, and some differs without a word. Only
 * the adapters, whose names begin with Jdk, may use those parts.
 */
class BrowserTrapsTest {
    private static final Pattern ADAPTERS = Pattern.compile(
            "org\\.tincture\\.(internal\\.run\\.JdkPlatform|io\\.internal\\.platform\\.(Platform|Jdk\\w+)|job\\.[\\w.]*Jdk\\w+)(\\$.*)?");

    /**
     * @param use matches a class, or a method with its parameters
     * @param allowedIn the classes in which it does no harm
     */
    private record Trap(String advice, Predicate<String> use, List<String> allowedIn) {
        Trap(String advice, String use, String... allowedIn) {
            this(advice, Pattern.compile(use).asPredicate(), List.of(allowedIn));
        }
    }

    private static final List<Trap> TRAPS = List.of(
            new Trap("use Maths", "^java.lang.(Strict)?Math.(round|ulp)\\(|^java.math.BigInteger.(double|float)Value"),
            // It is frozen with the JDK's logarithm.
            new Trap(
                    "its last bit differs; use Maths",
                    "^java.lang.(Strict)?Math.(log|exp|pow|hypot|cbrt|a?(sin|cos|tan))",
                    "RandomGraphs"),
            new Trap(
                    "its order differs; use a linked or a sorted one",
                    "^java.util.Hash(Map|Set).<init>|Collectors.(toSet|toMap|groupingBy)\\((?!.*Supplier)"),
            // Its order is total.
            new Trap("ties come out in another order", "^java.util.PriorityQueue", "VertexPlanner"),
            new Trap(
                    "there is one thread",
                    "^java.util.concurrent.(?!CancellationException|ConcurrentHashMap|CopyOnWriteArrayList|ThreadLocalRandom|TimeoutException"
                            + "|atomic.Atomic(Long|Integer|Boolean|Reference)\\b)|\\.parallel\\w*\\("),
            new Trap(
                    "the class is missing",
                    "^(java.util.(StringJoiner|HexFormat|Spliterators)|java.text.Normalizer|java.security|java.awt|javax"
                            + "|org.apache.commons.compress.archivers)"),
            new Trap(
                    "the method is missing or wrong",
                    "^java.lang.(Runtime.maxMemory|Character.toString\\(int|String.lines)|^java.util.Arrays.compare"
                            + "|^java.math.BigInteger.<init>\\(\\[B, int|\\.readNBytes\\(\\[B|^java.nio.ByteBuffer.slice\\(int"
                            + "|^java.util.Collections.unmodifiableSortedMap|^java.util.regex.Pattern.asMatchPredicate"
                            + "|^java.util.regex.Matcher.replace\\w+\\(java.util.function|^java.nio.charset.Charset.forName"),
            new Trap(
                    "it never returns from a bad byte; drive the decoder",
                    "^java.io.InputStreamReader.<init>.*CharsetDecoder"),
            // A job always gives these a seed.
            new Trap(
                    "it has only 48 bits of state; use JdkPlatform.freshSeed",
                    "^java.util.concurrent.ThreadLocalRandom",
                    "ColoringSampler",
                    "ColoringCounter",
                    "ColoringOptimizer"),
            new Trap("it is missing; compare durations", "^java.time.Duration.toSeconds\\("),
            new Trap(
                    "only the JDK compensates for rounding; use reduce",
                    "^java.util.stream.DoubleStream.(sum|average|summaryStatistics)\\("),
            new Trap("it is false for 0", "^java.lang.Character.isBmpCodePoint"),
            new Trap(
                    "it gives other numbers",
                    "^java.util.Random.(nextInt\\(int|nextLong\\(long|nextBoolean|nextGaussian|ints|longs|doubles)|^java.util.Collections.shuffle"),
            new Trap("it throws in a pattern", "^\".*\\\\(h|p\\{N\\})"),
            new Trap("it rounds otherwise; use BigDecimal", "^\".*%(\\d\\$)?[-,+0]*\\d*\\.\\d+[efg]"));

    @Test
    @Tag("slow")
    void theSharedModulesAvoidEveryTrap() {
        List<JavaClass> shared = new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("org.tincture").stream()
                        .filter(each -> each.getPackageName().matches("org\\.tincture(\\.(internal|io|job)\\b.*)?"))
                        .filter(each -> !ADAPTERS.matcher(each.getName()).matches())
                        .toList();

        assertThat(shared).hasSizeGreaterThan(500);
        assertThat(shared.stream().flatMap(BrowserTrapsTest::trapsIn).sorted()).isEmpty();
    }

    @Test
    @Tag("slow")
    void aClassMethodPatternAndFormatAreEachFound() {
        assertThat(trapsIn(new ClassFileImporter().importClass(Careless.class)))
                .anyMatch(found -> found.contains("HexFormat"))
                .anyMatch(found -> found.contains("Math.round"))
                .anyMatch(found -> found.contains("String.lines"))
                .anyMatch(found -> found.contains("a pattern"))
                .anyMatch(found -> found.contains("BigDecimal"));
    }

    static final class Careless {
        String of(String text) {
            long lines = Stream.of(text.split("\\h")).flatMap(String::lines).count();
            return HexFormat.of().toHexDigits(Math.round(lines / 2.0)) + "%.2f".formatted(0.125);
        }
    }

    private static Stream<String> trapsIn(JavaClass user) {
        String outermost = user.getName().replaceAll(".*\\.|\\$.*", "");
        return usesOf(user)
                .distinct()
                .flatMap(use -> TRAPS.stream()
                        .filter(trap ->
                                trap.use().test(use) && !trap.allowedIn().contains(outermost))
                        .map(trap -> user.getName() + " uses " + use + ": " + trap.advice()));
    }

    /** Its classes, methods and texts, the last after a quotation mark. */
    private static Stream<String> usesOf(JavaClass user) {
        return Stream.of(
                        user.getDirectDependenciesFromSelf().stream()
                                .map(each -> each.getTargetClass().getName()),
                        user.getAccessesFromSelf().stream()
                                .map(each -> each.getTarget().getFullName()),
                        textsOf(user).stream().map(text -> "\"" + text))
                .flatMap(uses -> uses);
    }

    /** The texts of its constant pool, which ArchUnit does not keep. */
    private static List<String> textsOf(JavaClass user) {
        List<String> texts = new ArrayList<>();
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(
                user.getSource().orElseThrow().getUri().toURL().openStream()))) {
            in.skipNBytes(8);
            for (int left = in.readUnsignedShort() - 1; left > 0; left--) {
                switch (in.readByte()) {
                    case 1 -> texts.add(in.readUTF());
                    case 5, 6 -> {
                        in.skipNBytes(8);
                        left--;
                    }
                    case 7, 8, 16, 19, 20 -> in.skipNBytes(2);
                    case 15 -> in.skipNBytes(3);
                    default -> in.skipNBytes(4);
                }
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return texts;
    }
}
