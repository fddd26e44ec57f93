package org.tincture.io.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tincture.io.internal.scan.Cursor;
import org.tincture.io.internal.scan.InputKind;

/** The blocks that all cores split, against the plain reader of rows. */
class PlainRowsTest {
    private static final List<String> CELLS = List.of(
            "007",
            "1000000000",
            "x",
            "Zoë",
            "\"q\"",
            "\"a,b c\"",
            "\"a\"\"b\"",
            "\"two\n5,6\n7 8\nlines\"",
            " pad ",
            "",
            "#h",
            "% c",
            "(0, 1)",
            "{'w': 1}",
            "0.5",
            "from",
            "\t",
            "5\r6");

    @ParameterizedTest
    @ValueSource(chars = {',', ' ', '\t'})
    void everyRowHasTheSameNamesAndLine(char delimiter) throws IOException {
        Random random = new Random(delimiter);
        StringBuilder text = new StringBuilder();
        while (text.length() < 3 * PlainRows.Block.SIZE) {
            for (int cells = random.nextInt(9) == 0 ? random.nextInt(5) : 3; cells > 0; cells--) {
                text.append(random.nextInt(15) == 0 ? CELLS.get(random.nextInt(CELLS.size())) : random.nextInt(5000));
                text.append(cells > 1 ? delimiter : "");
            }
            text.append(random.nextInt(3) == 0 ? "\r\n" : "\n");
        }
        byte[] bytes = (text + "y".repeat(PlainRows.Block.SIZE + 5) + delimiter + "z\n1" + delimiter + "2")
                .getBytes(StandardCharsets.UTF_8);
        List<String> quick = new ArrayList<>();
        int[] handedOver = {0};
        PlainRows.Shape shape = new PlainRows.Shape(
                delimiter, 3, 1, 0, BitSet.valueOf(new long[] {4}), false, true, "from", (names, line) -> {
                    for (int i = 0; i < names.size(); i += 2, handedOver[0]++) {
                        quick.add((line + i / 2) + ":" + names.text(i + 1) + "~" + names.text(i));
                    }
                });
        read(new PlainRows(new ByteArrayInputStream(bytes), shape), delimiter, quick);
        List<String> plain = new ArrayList<>();
        read(new PlainRows(new ByteArrayInputStream(bytes), null), delimiter, plain);
        assertThat(quick.equals(plain)).isTrue();
        assertThat(handedOver[0]).isBetween(plain.size() / 2, plain.size() * 19 / 20);
    }

    private static void read(PlainRows in, char delimiter, List<String> found) throws IOException {
        Cursor cursor = new Cursor(in);
        RowSplitter rows = new RowSplitter(cursor, delimiter, InputKind.GRAPH);
        for (Row row; (row = rows.next()) != null; in.handOver(cursor)) {
            found.add(row.line() + ":" + row.cell(0) + "~" + row.cell(1));
        }
    }
}
