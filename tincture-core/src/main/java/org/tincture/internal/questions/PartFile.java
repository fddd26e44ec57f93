package org.tincture.internal.questions;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import org.tincture.internal.util.Bytes;

/**
 * One part of a count. The file is a line that names the format and its version, the length of the body, the body, and
 * the body's CRC-32.
 *
 * @param job what it was computed for, as named settings, which all the parts of one count share
 * @param number from 1 to {@code parts}
 * @param known the count if there is no {@code plan}, and otherwise the factor that the estimate is multiplied by
 * @param plan the run of which {@code share} is this part's share; both are empty if the count does not split
 */
@SuppressWarnings("ArrayRecordComponent")
public record PartFile(Map<String, String> job, int number, int parts, byte[] known, byte[] plan, byte[] share) {
    private static final String NAME = "tincture count part, format ";
    private static final String VERSION = "1";
    private static final int LONGEST_LINE = 64;

    public boolean isWhole() {
        return plan.length == 0;
    }

    public void writeTo(OutputStream out) throws IOException {
        byte[] body = Bytes.of(this::writeBody);
        DataOutputStream data = new DataOutputStream(out);
        data.write((NAME + VERSION + "\n").getBytes(US_ASCII));
        Bytes.writeBlock(data, body);
        data.writeInt(checksum(body));
        data.flush();
    }

    /**
     * Reads a stream to its end.
     *
     * @throws IOException that starts with the name, if it is not one whole part in this version of the format
     */
    public static PartFile read(InputStream in, String name) throws IOException {
        readFirstLine(in, name);
        int length = ByteBuffer.wrap(readFully(in, Integer.BYTES, name)).getInt();
        byte[] body = readFully(in, Math.max(0, length), name);
        if (ByteBuffer.wrap(readFully(in, Integer.BYTES, name)).getInt() != checksum(body) || body.length == 0) {
            throw new IOException(name + " is damaged: its checksum is wrong; compute that part again");
        }
        if (in.read() >= 0) {
            throw new IOException(name + " goes on after the end of its part; give each part as a file of its own");
        }
        return readBody(ByteBuffer.wrap(body));
    }

    private void writeBody(DataOutput out) throws IOException {
        out.writeInt(job.size());
        for (Map.Entry<String, String> setting : job.entrySet()) {
            Bytes.writeText(out, setting.getKey());
            Bytes.writeText(out, setting.getValue());
        }
        out.writeInt(number);
        out.writeInt(parts);
        Bytes.writeBlock(out, known);
        Bytes.writeBlock(out, plan);
        Bytes.writeBlock(out, share);
    }

    private static PartFile readBody(ByteBuffer in) {
        Map<String, String> job = new LinkedHashMap<>();
        for (int left = in.getInt(); left > 0; left--) {
            job.put(Bytes.readText(in), Bytes.readText(in));
        }
        return new PartFile(
                job, in.getInt(), in.getInt(), Bytes.readBlock(in), Bytes.readBlock(in), Bytes.readBlock(in));
    }

    private static void readFirstLine(InputStream in, String name) throws IOException {
        StringBuilder text = new StringBuilder();
        int next = in.read();
        for (; next >= 0 && next != '\n' && text.length() < LONGEST_LINE; next = in.read()) {
            text.append((char) next);
        }
        String line = text.toString();
        if (next < 0 && (NAME + VERSION).startsWith(line)) {
            throw cutShort(name);
        }
        if (!line.startsWith(NAME)) {
            throw new IOException(name + " is not a part of a count");
        }
        String version = line.substring(NAME.length());
        if (!version.equals(VERSION)) {
            throw new IOException(
                    name + " is a part in format " + version + ", and this release reads format " + VERSION);
        }
    }

    private static byte[] readFully(InputStream in, int length, String name) throws IOException {
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw cutShort(name);
        }
        return bytes;
    }

    private static IOException cutShort(String name) {
        return new IOException(name + " is cut short; compute that part again");
    }

    private static int checksum(byte[] body) {
        CRC32 crc = new CRC32();
        crc.update(body);
        return (int) crc.getValue();
    }
}
