package org.tincture.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.tincture.web.Request.input;
import static org.tincture.web.Request.job;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

/** Calls that read every file at hand, whole and damaged, as a graph and as a roster. */
final class FileRequests {
    private static final Path RESOURCES = Request.ROOT.resolve("tincture-io/src/test/resources");
    private static final Path SHARED = Path.of(System.getProperty("tincture.shared"));
    private static final int MOST_BYTES = 300_000;

    private FileRequests() {}

    static List<Request> all() throws IOException {
        List<Request> requests = new ArrayList<>();
        for (Path file : filesIn(
                Request.ROOT.resolve("examples"),
                RESOURCES.resolve("cases"),
                RESOURCES.resolve("rosters"),
                SHARED.resolve("rosters"))) {
            requests.add(asGraph(file, List.of()));
            requests.add(asRoster(file.getFileName().toString(), job("sample", "roster", input(file))));
        }
        for (Path file : filesIn(SHARED.resolve("graphs"), SHARED.resolve("real"))) {
            requests.add(asGraph(file, List.of()));
        }
        for (String line : Files.readAllLines(RESOURCES.resolve("cases/index.tsv"))) {
            String[] cells = line.split("\t", -1);
            if (cells[1].startsWith("--")) {
                requests.add(asGraph(
                        RESOURCES.resolve("cases").resolve(cells[0]),
                        List.of(cells[1].substring(2).split(" --", -1))));
            }
        }
        addEncodings(requests);
        addArchives(requests);
        return requests;
    }

    private static List<Path> filesIn(Path... folders) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path folder : folders) {
            try (Stream<Path> found = Files.isDirectory(folder) ? Files.walk(folder) : Stream.empty()) {
                found.filter(Files::isRegularFile)
                        .filter(file -> file.toFile().length() <= MOST_BYTES)
                        .sorted()
                        .forEach(files::add);
            }
        }
        return files;
    }

    /** Each flag is given without its hyphens, and with its value. */
    private static Request asGraph(Path file, List<String> flags) {
        Map<String, Object> job = job("export", "graph", input(file), "format", "json");
        List<List<String>> groups = new ArrayList<>();
        for (String flag : flags) {
            String[] words = flag.split(" ", 2);
            if (words[0].equals("groups")) {
                groups.add(List.of(words[1].split(",", -1)));
                job.put("groups", groups);
            } else {
                job.put(words[0].replace('-', '_'), words.length == 1 ? true : words[1]);
            }
        }
        return Request.of("graph " + file.getFileName() + flags, "run", job);
    }

    private static Request asRoster(String label, Map<String, Object> job) {
        return Request.of("roster " + label, "readRoster", job, "vocabulary", "groups");
    }

    /** In each encoding, a roster longer than a buffer with the letters that it has; and one with bytes that may be none. */
    private static void addEncodings(List<Request> requests) {
        for (String name : List.of(
                "UTF-8",
                "UTF-16",
                "UTF-16LE",
                "UTF-32BE",
                "ISO-8859-1",
                "ISO-8859-2",
                "latin9",
                "cp1250",
                "windows-1251",
                "windows-1252",
                "windows-1256",
                "KOI8-R",
                "cp437",
                "IBM852",
                "IBM866",
                "MacRoman",
                "MS874",
                "Shift_JIS",
                "MS932",
                "EUC-JP",
                "GBK",
                "GB18030",
                "EUC-KR",
                "MS949",
                "Big5",
                "MS950")) {
            Charset charset = Charset.forName(name);
            String letters = Stream.of("é", "ß", "Ł", "ž", "€", "Ж", "ع", "ก", "北", "ソ", "한", "😀")
                    .filter(charset.newEncoder()::canEncode)
                    // Makers of Big5 disagree on where Cyrillic and kana are.
                    .filter(letter -> !(name.equals("Big5") && "Жソ".contains(letter)))
                    .collect(Collectors.joining());
            String text = IntStream.range(0, 900)
                    .mapToObj(row -> "\nRow " + row + "," + letters)
                    .collect(Collectors.joining("", "name,word", ""));
            requests.add(
                    asRoster(name, job("sample", "roster", input("a.csv", text.getBytes(charset)), "encoding", name)));
        }
        for (String name : List.of("UTF-8", "UTF-16BE", "windows-1252", "Shift_JIS", "no-such-encoding")) {
            for (String bytes : List.of("\201 \n", "\300\200\n", "\330\0\0a", "\201")) {
                byte[] text = ("name\nAnn\nBo" + bytes).getBytes(ISO_8859_1);
                requests.add(asRoster(
                        name + " with bad bytes", job("sample", "roster", input("a.csv", text), "encoding", name)));
            }
        }
    }

    private static void addArchives(List<Request> requests) throws IOException {
        byte[] workbook = Files.readAllBytes(RESOURCES.resolve("rosters/section-rows.xlsx"));
        byte[] members = gzip(
                "name\nAnn\n",
                "Bo\n",
                IntStream.range(0, 9000).mapToObj(row -> "Row " + row + "\n").collect(Collectors.joining()));
        Random random = new Random(1);
        for (byte[] whole : List.of(workbook, members)) {
            requests.add(asRoster("archive", job("sample", "roster", input("a", whole))));
            for (int i = 0; i < 10; i++) {
                byte[] cut = Arrays.copyOf(whole, 4 + random.nextInt(whole.length - 4));
                requests.add(asRoster("archive cut to " + cut.length, job("sample", "roster", input("a", cut))));
            }
        }
        requests.add(Request.of(
                "gzip bomb",
                "run",
                job(
                        "info",
                        "graph",
                        input(
                                "a.gz",
                                gzip("1 2\n" + " ".repeat(999).concat("\n").repeat(120_000))))));
        String entities =
                "<?xml version='1.0'?><!DOCTYPE graphml [<!ENTITY a 'aa'><!ENTITY b '&a;&a;'>]><graphml><graph><node id='&b;'/></graph></graphml>";
        for (String xml : List.of(
                entities,
                "<graphml><graph>" + "<a>".repeat(5000),
                "<graphml><graph><node id='&b;'/></graph></graphml>")) {
            requests.add(Request.of("bad XML", "run", job("info", "graph", input("a.graphml", xml))));
        }
    }

    private static byte[] gzip(String... members) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        for (String member : members) {
            try (OutputStream out = new GZIPOutputStream(packed)) {
                out.write(member.getBytes(UTF_8));
            }
        }
        return packed.toByteArray();
    }
}
