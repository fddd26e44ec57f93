package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TableOptionsTest {
    private static final String MATCHES = "home,away\na,b\nb,a\na,b\nb,c\n";

    private static Reading keeping(String text) {
        return Reading.of(text).with(reader -> reader.withRepeats(GraphReader.Repeats.KEEP));
    }

    @Test
    void repeatsAreCountedOrKept() throws InputException {
        assertThat(Reading.of(MATCHES).read().mergedRepeats()).isEqualTo(2);
        assertThat(keeping(MATCHES).read().mergedRepeats()).isZero();
        assertThat(keeping(MATCHES).read().graph().edgeCount()).isEqualTo(4);
        String load = ",7a,7b\nMaths,2,0\nArt,3,1\n";
        assertThat(Reading.of(load).read().mergedRepeats()).isEqualTo(3);
        assertThat(keeping(load).read().graph().edgeCount()).isEqualTo(6);
    }

    @Test
    void anEdgeListedFromBothEndsIsNoRepeat() throws InputException {
        assertThat(Reading.of("a: b c\nb: a\nc: a\n").read().mergedRepeats()).isZero();
        assertThat(keeping("a: b b c\nb: a a\nc:\n").read().graph().edgeCount()).isEqualTo(3);
        assertThat(keeping(",a,b,c\na,0,2,0\nb,2,0,1\nc,0,1,0\n").read().graph().edgeCount())
                .isEqualTo(3);
    }

    @Test
    void loopsMayStayOrBeTwoKindsOfThing() throws InputException {
        Reading lessons = Reading.of("from,to\n1,1\n1,2\n");
        lessons.gives("1 2: 1-2", "--sides");
        lessons.with(reader -> reader.withSides(true)).gives("L1 R1 R2: L1-R1 L1-R2");
        assertThat(lessons.with(reader -> reader.withLoops(GraphReader.Loops.KEEP))
                        .gives("1 2: 1-2")
                        .graph()
                        .keptLoops())
                .isOne();
        Reading.of("1 0 1\n0 1 1\n")
                .with(reader -> reader.withSides(true).withFormat(InputFormat.MATRIX))
                .gives("R1 R2 R3 L1 L2: R1-L1 R2-L2 R3-L1 R3-L2");
    }

    @Test
    void caseIsIgnoredOnRequestInEveryFormat() throws InputException {
        Reading.of("source,target\nÉa,b\nB,c\néA,c\nb,B\n")
                .with(reader -> reader.withIgnoreCase(true))
                .gives("Éa b c: Éa-b Éa-c b-c", "1 self-loop");
        Reading.of("graph { a -- b; A -- c }")
                .with(reader -> reader.withIgnoreCase(true))
                .gives("a b c: a-b a-c");
    }

    @Test
    void namesThatNearlyMatchArePointedOut() throws InputException {
        Reading.of("from,to\nab,c\nc,ab.\n").gives("ab c ab.: ab-c c-ab.", "nearly the same");
        Reading.of("from,to\nab,c\nc,\uff41b\n").gives("ab c \uff41b: ab-c c-\uff41b", "nearly the same");
    }

    @Test
    void resourcesAreComparedWithinTheirColumn() throws InputException {
        Reading.of("lesson,teacher,room\nA,1,2\nB,2,1\nC,1,\n")
                .with(reader -> reader.withGroups("teacher", "1").withGroups("room", "lesson"))
                .gives("A B C: A-C", "has nothing in column 3");
        Reading.of("day,home,away\n1,a,b\n1,c,a\n2,d,b\n")
                .with(reader -> reader.withGroups("day", "home").withGroups("day", "away"))
                .gives("a b c d: a-b a-c b-c b-d");
        Reading.of("student,courses\ns,A;B\nt,B;C\nu,A\n")
                .with(reader -> reader.withGroups("student", "courses"))
                .gives("A B C: A-B B-C", "read as lists");
        Reading.of("student,course\ns,A\n")
                .with(reader -> reader.withGroups("pupil", "course"))
                .isRefused(0, "no column 'pupil'");
    }

    @Test
    void aChangeOfShapeIsCaughtFarDown() {
        String numbers = IntStream.range(0, 100_000)
                .mapToObj(i -> i + " " + (i + 1) + "\n")
                .collect(Collectors.joining());
        Reading.of(numbers + "1 2 3\n").isRefused(100_001, "changes its shape");
        Reading.of(numbers.replace(" ", "x,").replace("\n", "x\n") + "1x,2x,3x\n")
                .isRefused(100_001, "more names");
    }

    @Test
    void aCutGzipMemberIsRefusedWhereverItIsCut() throws InputException {
        byte[] member = Reading.gzip("a b\nb c\n".getBytes(StandardCharsets.UTF_8));
        byte[] two = Arrays.copyOf(member, 2 * member.length + 3);
        System.arraycopy(member, 0, two, member.length, member.length);
        assertThat(Reading.of("in", two).read().mergedRepeats()).isEqualTo(2);
        for (int kept = 1; kept < member.length; kept++) {
            Reading.of("in", Arrays.copyOf(two, member.length + kept)).isRefused(0, "truncated");
        }
    }
}
