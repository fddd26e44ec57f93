package org.tincture.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tincture.Message;
import org.tincture.Remedy;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.InputKind;
import org.tincture.io.internal.scan.Notes;
import org.tincture.io.internal.scan.Numbers;
import org.tincture.io.internal.scan.Text;

/**
 * What the sheets of an .xlsx file share (ECMA-376, part 1, section 18). Elements are known by their local names, so
 * Strict and Transitional files read alike.
 */
final class Workbook {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final Zip zip;
    private final HeapBudget budget = new HeapBudget();
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<NumberFormat> styles = new ArrayList<>();
    private boolean from1904;
    private boolean asksToBeCalculated;

    /** A sheet that is hidden, or holds only a chart, is no candidate unless it is named. */
    private record Sheet(String name, String part, boolean candidate) {}

    /** A relationship from one part of the archive to another. */
    private record Link(String id, String type, String target) {}

    Workbook(Zip zip) throws IOException {
        this.zip = zip;
        String main = target(links(""), "officeDocument", "xl/workbook.xml");
        if (!zip.has(main) || !main.endsWith(".xml") || main.startsWith("word/") || main.startsWith("ppt/")) {
            String kind = main.endsWith(".bin")
                    ? "a binary .xlsb workbook"
                    : zip.has("content.xml") ? "an OpenDocument file" : "a zip archive";
            throw new BadInput(
                    0,
                    "unsupported-archive",
                    "this is " + kind + ", and no .xlsx workbook or shapefile",
                    "unpack it, or save the sheet as .xlsx or CSV");
        }
        List<Link> links = links(main);
        parse(main, "workbook", xml -> readContents(xml, links));
        String stringsPart = target(links, "sharedStrings", "xl/sharedStrings.xml");
        if (zip.has(stringsPart)) {
            parse(stringsPart, "sst", xml -> xml.forEach("si", this::addString));
        }
        String stylesPart = target(links, "styles", "xl/styles.xml");
        if (zip.has(stylesPart)) {
            parse(stylesPart, "styleSheet", this::readStyles);
        }
    }

    List<String> sheetsInView() {
        return sheets.stream().filter(Sheet::candidate).map(Sheet::name).toList();
    }

    /** By its name, else by its name in another case, else by its number from 1. Without a name, the first in view. */
    Worksheet read(@Nullable String name, InputKind kind) throws IOException {
        List<Sheet> candidates = sheets.stream().filter(Sheet::candidate).toList();
        long number = name == null ? 1 : Numbers.natural(name);
        Sheet chosen = Stream.of(
                        candidates.stream().filter(sheet -> name == null),
                        sheets.stream().filter(sheet -> sheet.name().equals(name)),
                        sheets.stream().filter(sheet -> sheet.name().equalsIgnoreCase(name)),
                        sheets.stream().skip(number > 0 ? number - 1 : sheets.size()))
                .flatMap(matches -> matches)
                .findFirst()
                .orElseThrow(() -> new BadInput(
                        0,
                        "no-such-sheet",
                        "the workbook has no sheet " + Notes.quote(Objects.toString(name, "1")),
                        "it has " + names(sheets)));
        // In a workbook that Tincture wrote, the other sheets only go with the first.
        boolean isOwn = names(candidates).matches("'Roster', 'Classes', 'Record'(, 'Summary')?");
        Message note = name != null || candidates.size() < 2 || isOwn
                ? null
                : Message.of(
                        "the workbook has the sheets " + names(candidates) + ", and the first was read; ",
                        Remedy.give(kind.sheetSetting()),
                        " picks another");
        Worksheet sheet = new Worksheet(this, zip, budget, note);
        parse(chosen.part(), null, sheet::read);
        for (Link link : links(chosen.part())) {
            if (link.type().endsWith("/table") && zip.has(link.target())) {
                parse(link.target(), "table", table -> readTable(table, sheet));
            }
        }
        if (sheet.rows().isEmpty()) {
            throw new BadInput(
                    0,
                    "empty-sheet",
                    "the sheet is empty",
                    "pick another of " + names(sheets) + " with ",
                    Remedy.give(kind.sheetSetting()));
        }
        return sheet;
    }

    private void addString(XmlWalker item) throws IOException {
        String text = richText(item);
        budget.spend(Worksheet.BYTES_PER_TEXT + text.length(), 0);
        strings.add(text);
    }

    private static void readTable(XmlWalker table, Worksheet sheet) throws IOException {
        if (Numbers.natural(Objects.toString(table.attribute("totalsRowCount"), "0")) > 0) {
            List<Address> corners = Address.corners(table.required("ref"));
            if (!corners.isEmpty()) {
                sheet.markTotals(corners.get(0), corners.get(1));
            }
        }
        table.skip();
    }

    private static String names(List<Sheet> sheets) {
        return sheets.isEmpty()
                ? "none"
                : String.join(
                        ", ",
                        sheets.stream()
                                .limit(20)
                                .map(sheet -> Notes.quote(sheet.name()))
                                .toList());
    }

    private void parse(String part, @Nullable String root, XmlWalker.Body body) throws IOException {
        try (InputStream in = zip.open(part)) {
            XmlWalker.parse(new Source(in), root, body);
        } catch (BadInput fault) {
            if (fault.code().equals(HeapBudget.CODE)) {
                throw fault;
            }
            // A line of the XML would be taken for a row of the sheet.
            throw new BadInput(
                    0, "damaged", "the workbook's part " + Notes.quote(part) + " cannot be read", fault.message());
        }
    }

    private List<Link> links(String part) throws IOException {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String listing = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        List<Link> links = new ArrayList<>();
        if (zip.has(listing)) {
            parse(
                    listing,
                    "Relationships",
                    xml -> xml.forEach("Relationship", link -> {
                        links.add(new Link(
                                link.required("Id"), link.required("Type"), resolve(folder, link.required("Target"))));
                        link.skip();
                    }));
        }
        return links;
    }

    private String resolve(String folder, String target) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : (target.startsWith("/") ? target : folder + target).split("[/\\\\]", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.isEmpty() && !step.equals(".")) {
                steps.add(step);
            }
        }
        String path = String.join("/", steps);
        return zip.has(path)
                ? path
                : URLDecoder.decode(path.replaceAll("%(?!\\p{XDigit}{2})", "%25"), StandardCharsets.UTF_8);
    }

    private static String target(List<Link> links, String type, String usual) {
        return links.stream()
                .filter(link -> link.type().endsWith("/" + type))
                .map(Link::target)
                .findFirst()
                .orElse(usual);
    }

    private void readContents(XmlWalker xml, List<Link> links) throws IOException {
        Map<String, Link> linkOfId = new LinkedHashMap<>();
        links.forEach(link -> linkOfId.put(link.id(), link));
        while (xml.nextChild()) {
            from1904 |= xml.is("workbookPr") && isSet(xml, "date1904");
            asksToBeCalculated |= xml.is("calcPr") && isSet(xml, "fullCalcOnLoad");
            xml.forEach("sheet", sheet -> {
                Link link = linkOfId.getOrDefault(sheet.extensionAttribute("id"), new Link("", "/worksheet", ""));
                boolean visible =
                        Objects.toString(sheet.attribute("state"), "visible").equals("visible");
                sheets.add(new Sheet(
                        unescape(sheet.required("name")),
                        link.target(),
                        visible && link.type().endsWith("/worksheet")));
                sheet.skip();
            });
        }
    }

    static boolean isSet(XmlWalker xml, String attribute) {
        return Objects.toString(xml.attribute(attribute), "").matches(" *(1|true) *");
    }

    private void readStyles(XmlWalker xml) throws IOException {
        Map<Long, NumberFormat> custom = new LinkedHashMap<>();
        while (xml.nextChild()) {
            // Conditional and named styles have elements of the same names, which no cell refers to.
            xml.forEach(xml.is("numFmts") ? "numFmt" : xml.is("cellXfs") ? "xf" : "", item -> {
                long id = Numbers.natural(Objects.toString(item.attribute("numFmtId"), "0"));
                if (item.is("numFmt")) {
                    custom.put(id, NumberFormat.of(Objects.toString(item.attribute("formatCode"), ""), from1904));
                } else {
                    styles.add(custom.containsKey(id) ? custom.get(id) : NumberFormat.builtIn(id, from1904));
                }
                item.skip();
            });
        }
    }

    /** The text of a string's runs, without the phonetic guide that Japanese names carry. */
    static String richText(XmlWalker xml) throws IOException {
        StringBuilder text = new StringBuilder();
        while (xml.nextChild()) {
            if (xml.is("t")) {
                text.append(unescape(xml.text()));
            } else {
                xml.forEach(xml.is("r") ? "t" : "", run -> text.append(unescape(run.text())));
            }
        }
        return text.toString();
    }

    /** A character that XML cannot hold is written as _x000D_. */
    static String unescape(String text) {
        return !text.contains("_x")
                ? text
                : Text.replace(text, ESCAPE, code -> Text.of(Integer.parseInt(code.group(1), 16)));
    }

    @Nullable
    String sharedString(long index) {
        return index >= 0 && index < strings.size() ? strings.get((int) index) : null;
    }

    NumberFormat style(long index) {
        return index >= 0 && index < styles.size() ? styles.get((int) index) : NumberFormat.GENERAL;
    }

    /** Whether the program that wrote the file left its formulas to the next one that opens it. */
    boolean asksToBeCalculated() {
        return asksToBeCalculated;
    }
}
