package org.tincture.io.internal.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class Utf8OutputTest {
    private static void assertPrints(List<Long> numbers) {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        Utf8Output out = new Utf8Output(stream);
        numbers.forEach(number -> out.number(number).ascii(' '));
        out.drain();
        assertThat(stream.toString(UTF_8))
                .isEqualTo(numbers.stream().map(number -> number + " ").collect(joining()));
    }

    @Test
    void printsEveryGroupOfFourDigitsInEveryPlace() {
        assertPrints(LongStream.range(0, 10_000)
                .flatMap(group -> LongStream.of(group, group * 10_001, group * 10_000 + 9999, group * 100_000_001))
                .boxed()
                .toList());
    }

    @Property(tries = 100, seed = "1")
    void printsAnyNumber(@ForAll List<@LongRange Long> numbers) {
        assertPrints(numbers);
    }

    @Test
    void keepsTheOrderAroundTextLongerThanItsBuffer() {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        String text = "é".repeat(100_000);
        new Utf8Output(stream).ascii('<').text(text).ascii('>').drain();
        assertThat(stream.toString(UTF_8)).isEqualTo("<" + text + ">");
    }
}
