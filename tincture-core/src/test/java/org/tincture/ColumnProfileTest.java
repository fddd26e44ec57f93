package org.tincture;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnProfileTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            girl boy girl boy girl boy                | CATEGORIES | SPREAD
            Ash Ash Bell Bell Cole Cole Dunn Dunn     | CATEGORIES | TOGETHER
            1.5 17 23.25 4 51 6 77 8 19 10 111 12 3.5 | NUMBERS    | SIMILAR
            p2 p3 p4 p1                               | PEOPLE     | FRIEND
            """)
    void theLikeliestRuleComesFirst(String cells, ColumnProfile.Contents contents, Rule.Kind likeliest) {
        Roster.Builder roster = Roster.builder("name", "x");
        int row = 0;
        for (String cell : cells.split(" +", -1)) {
            roster.addRow("p" + ++row, cell);
        }

        ColumnProfile profile = ColumnProfile.of(roster.build()).get(1);

        assertThat(profile.contents()).isEqualTo(contents);
        assertThat(profile.fittingRules()).startsWith(likeliest);
    }
}
