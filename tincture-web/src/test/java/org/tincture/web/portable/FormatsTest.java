package org.tincture.web.portable;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class FormatsTest {
    @Test
    void itGivesTheJdksText() {
        Object[] arguments = {BigInteger.TEN.pow(30).negate(), "a%", 123456, BigInteger.valueOf(100_000)};
        for (String template : List.of("%,d of %s%,d, 5%% %d%n", "%4$,12d|%2$s|%1$d|%3$08x|%s", "plain")) {
            assertThat(Formats.format(Locale.ROOT, template, arguments))
                    .isEqualTo(String.format(Locale.ROOT, template, arguments));
        }
    }
}
