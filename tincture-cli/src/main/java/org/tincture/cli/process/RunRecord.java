package org.tincture.cli.process;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Collectors;

/** What it takes to repeat a run: the release, the command line, and a checksum of each input. */
public final class RunRecord {
    private final List<String> arguments;
    private final Map<String, String> checksums = new LinkedHashMap<>();

    /** The arguments begin with the name of the command. */
    public RunRecord(List<String> arguments) {
        this.arguments = arguments;
    }

    public static String release() {
        return "tincture " + RunRecord.class.getPackage().getImplementationVersion();
    }

    /** Returns a stream to read the input through, and then to hand to {@link #add}. */
    public static DigestInputStream watch(InputStream in) {
        try {
            return new DigestInputStream(in, MessageDigest.getInstance("SHA-256"));
        } catch (NoSuchAlgorithmException impossible) {
            throw new AssertionError("every JDK has SHA-256", impossible);
        }
    }

    /** Reads what is left of an input, and keeps its checksum. */
    public void add(String name, DigestInputStream in) throws IOException {
        in.transferTo(OutputStream.nullOutputStream());
        checksums.put(
                "SHA-256 of " + name,
                HexFormat.of().formatHex(in.getMessageDigest().digest()));
    }

    /** Keeps the checksum of a file. A shapefile has the names of its regions in the files beside it. */
    public void add(Path file) throws IOException {
        for (String extension : List.of("$0", ".dbf", ".DBF", ".cpg", ".CPG")) {
            Path part = Path.of(file.toString().replaceFirst("(?i)\\.shp$", extension));
            if (Files.isRegularFile(part) && !checksums.containsKey("SHA-256 of " + part)) {
                try (DigestInputStream in = watch(Files.newInputStream(part))) {
                    add(part.toString(), in);
                }
            }
        }
    }

    /** The rows of a workbook's sheet Record. The command gains the seed, if that was drawn fresh. */
    public Map<String, String> rows(OptionalLong seed) {
        Map<String, String> rows = new LinkedHashMap<>();
        List<String> words = new ArrayList<>(arguments);
        rows.put("release", release());
        if (seed.isPresent()) {
            rows.put("seed", Long.toString(seed.getAsLong()));
            if (words.stream().noneMatch(word -> word.equals("--seed") || word.startsWith("--seed="))) {
                words.addAll(1, List.of("--seed", Long.toString(seed.getAsLong())));
            }
        }
        rows.put("command", words.stream().map(RunRecord::quoted).collect(Collectors.joining(" ", "tincture ", "")));
        rows.putAll(checksums);
        return rows;
    }

    private static String quoted(String word) {
        return word.matches("[\\w@%+:,./-][\\w@%+=:,./-]*") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
