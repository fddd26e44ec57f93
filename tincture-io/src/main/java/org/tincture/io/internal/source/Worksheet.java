package org.tincture.io.internal.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.BlockStream;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;

/** One sheet of an .xlsx workbook as text: a line for each row, with tabs between its cells. */
final class Worksheet extends BlockStream {
    private static final String AS_CSV = "if it really is such a table, save the sheet as CSV";

    private final ReadableWorkbook workbook;
    private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
    private final long packed;
    private final String note;
    private ByteArrayInputStream line = new ByteArrayInputStream(new byte[0]);
    private int rowNumber;
    private long written;

    /** Without a name, the first visible sheet is read. */
    Worksheet(byte[] zip, @Nullable String name) throws IOException {
        packed = zip.length;
        try {
            requireWorkbookOfSaneSize(zip);
            workbook = new ReadableWorkbook(new ByteArrayInputStream(zip), new ReadingOptions(true, false));
            List<Sheet> sheets = workbook.getSheets().toList();
            List<Sheet> visible = sheets.stream()
                    .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                    .toList();
            Sheet sheet = name == null ? visible.get(0) : find(sheets, name);
            note = name != null || visible.size() == 1
                    ? ""
                    : "the workbook has the sheets " + names(visible)
                            + ", and the first was read; --sheet picks another";
            rows = sheet.openStream().iterator();
        } catch (BadInput fault) {
            throw fault;
        } catch (IOException | RuntimeException e) {
            throw damaged(0);
        }
    }

    /** The sizes that a zip file states may lie, so its parts are unpacked to be measured. */
    private static void requireWorkbookOfSaneSize(byte[] zip) throws IOException {
        try (ZipFile parts = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(zip))
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(parts.getEntries());
            if (entries.stream().noneMatch(entry -> entry.getName().matches("(?i)/?xl/[^/]+\\.xml"))) {
                throw new BadInput(
                        0,
                        "this is a zip archive, and no .xlsx workbook",
                        "unpack it, or save the sheet as .xlsx or CSV");
            }
            byte[] buffer = new byte[1 << 16];
            long unpacked = 0;
            for (ZipArchiveEntry entry : entries) {
                try (InputStream part = parts.getInputStream(entry)) {
                    for (int got = 0; got >= 0; got = part.read(buffer)) {
                        unpacked += got;
                        Expansion.check("the workbook", unpacked, zip.length, AS_CSV);
                    }
                }
            }
        }
    }

    /** By its name, else by its name in another case, else by its number from 1. */
    private static Sheet find(List<Sheet> sheets, String name) throws BadInput {
        Optional<Sheet> found = Stream.of(
                        sheets.stream().filter(sheet -> sheet.getName().equals(name)),
                        sheets.stream().filter(sheet -> sheet.getName().equalsIgnoreCase(name)),
                        sheets.stream().filter(sheet -> sheet.getIndex() + 1 == Numbers.natural(name)))
                .flatMap(matches -> matches)
                .findFirst();
        return found.orElseThrow(
                () -> new BadInput(0, "the workbook has no sheet " + Notes.quote(name), "it has " + names(sheets)));
    }

    private static String names(List<Sheet> sheets) {
        return sheets.stream()
                .limit(20)
                .map(sheet -> Notes.quote(sheet.getName()))
                .collect(Collectors.joining(", "));
    }

    void addNotes(Notes notes) {
        if (!note.isEmpty()) {
            notes.add(0, note);
        }
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        try {
            while (line.available() == 0 && rows.hasNext()) {
                line = new ByteArrayInputStream(text(rows.next()).getBytes(StandardCharsets.UTF_8));
            }
        } catch (RuntimeException e) {
            throw damaged(rowNumber);
        }
        return line.read(target, offset, length);
    }

    private String text(org.dhatim.fastexcel.reader.Row row) throws BadInput {
        long skipped = Math.max(0, row.getRowNum() - 1L - rowNumber);
        written += skipped + row.getCellCount();
        Expansion.check("the workbook", written, packed, AS_CSV);
        StringBuilder text = new StringBuilder("\n".repeat((int) skipped));
        rowNumber = row.getRowNum();
        for (int column = 0; column < row.getCellCount(); column++) {
            Cell cell = row.hasCell(column) ? row.getCell(column) : null;
            String value = cell == null ? "" : CellText.of(cell, rowNumber);
            written += value.length();
            Expansion.check("the workbook", written, packed, AS_CSV);
            text.append(column == 0 ? "" : "\t").append(value);
        }
        return text.append('\n').toString();
    }

    private static BadInput damaged(long row) {
        return new BadInput(
                row,
                "this zip archive or workbook is truncated or damaged",
                "get a complete copy, or save the sheet as CSV");
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }
}
