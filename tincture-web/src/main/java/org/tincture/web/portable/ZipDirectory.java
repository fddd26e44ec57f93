package org.tincture.web.portable;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tincture.io.internal.platform.Archives;

/** Finds the files of a zip archive by its central directory (PKWARE's APPNOTE, section 4.3), with Zip64. */
final class ZipDirectory {
    static final int LOCAL_HEADER = 0x04034b50;
    static final int CENTRAL_HEADER = 0x02014b50;
    static final int END = 0x06054b50;
    static final int DEFLATED = 8;
    static final int NAME_IS_UTF8 = 1 << 11;

    private static final int ZIP64_LOCATOR = 0x07064b50;
    private static final int ZIP64_FIELD = 1;
    private static final int UNICODE_NAME_FIELD = 0x7075;
    private static final int IN_ZIP64_FIELD = -1;

    private final byte[] archive;
    private final ByteBuffer numbers;

    ZipDirectory(byte[] archive) {
        this.archive = archive;
        numbers = ByteBuffer.wrap(archive).order(ByteOrder.LITTLE_ENDIAN);
    }

    List<Archives.Entry> entries() throws IOException {
        int end = archive.length - 22;
        while (end >= 0 && intAt(end) != END) {
            end--;
        }
        boolean isZip64 = end >= 20 && intAt(end - 20) == ZIP64_LOCATOR;
        int at = isZip64 ? offsetAt(offsetAt(end - 12) + 48) : intAt(end < 0 ? end : end + 16);
        List<Archives.Entry> entries = new ArrayList<>();
        for (; intAt(at) == CENTRAL_HEADER; at += 46 + shortAt(at + 28) + shortAt(at + 30) + shortAt(at + 32)) {
            entries.add(entry(at));
        }
        if (entries.isEmpty()) {
            throw new IOException("no directory");
        }
        return entries;
    }

    private Archives.Entry entry(int header) throws IOException {
        int flags = shortAt(header + 8);
        int fields = header + 46 + shortAt(header + 28);
        byte[] name = Arrays.copyOfRange(archive, header + 46, fields);
        // The size, the packed size and the place of the local header, in the order of the Zip64 field.
        int[] amounts = {intAt(header + 24), intAt(header + 20), intAt(header + 42)};
        for (int at = fields; at + 4 <= fields + shortAt(header + 30); at += 4 + shortAt(at + 2)) {
            if (shortAt(at) == ZIP64_FIELD) {
                for (int i = 0, next = at + 4; i < amounts.length; i++) {
                    if (amounts[i] == IN_ZIP64_FIELD) {
                        amounts[i] = offsetAt(next);
                        next += Long.BYTES;
                    }
                }
            } else if (shortAt(at) == UNICODE_NAME_FIELD
                    && (flags & NAME_IS_UTF8) == 0
                    && intAt(at + 5) == Deflate.crc(name)) {
                name = Arrays.copyOfRange(archive, at + 9, at + 4 + shortAt(at + 2));
            }
        }
        int local = amounts[2];
        int start = local + 30 + shortAt(local + 26) + shortAt(local + 28);
        if (amounts[1] < 0 || amounts[1] > archive.length - start) {
            throw new EOFException();
        }
        return new Packed(name, (flags & 1) != 0, shortAt(header + 10), intAt(header + 16), start, amounts[1]);
    }

    private int shortAt(int at) throws EOFException {
        return numbers.getShort(checked(at, Short.BYTES)) & 0xffff;
    }

    private int intAt(int at) throws EOFException {
        return numbers.getInt(checked(at, Integer.BYTES));
    }

    /** A number of eight bytes, or one that is no place in the archive if it does not fit an int. */
    private int offsetAt(int at) throws EOFException {
        return intAt(at + 4) == 0 ? intAt(at) : Integer.MIN_VALUE;
    }

    private int checked(int at, int length) throws EOFException {
        if (at < 0 || at > archive.length - length) {
            throw new EOFException();
        }
        return at;
    }

    private final class Packed implements Archives.Entry {
        private final byte[] name;
        private final boolean isEncrypted;
        private final int method;
        private final int crc;
        private final int start;
        private final int length;

        Packed(byte[] name, boolean isEncrypted, int method, int crc, int start, int length) {
            this.name = name;
            this.isEncrypted = isEncrypted;
            this.method = method;
            this.crc = crc;
            this.start = start;
            this.length = length;
        }

        @Override
        public byte[] name() {
            return name;
        }

        @Override
        public boolean isReadable() {
            return !isEncrypted && (method == 0 || method == DEFLATED);
        }

        @Override
        public long crc() {
            return crc & 0xffffffffL;
        }

        @Override
        public InputStream open() {
            return method == DEFLATED
                    ? new Deflate.Unpacking(new ByteArrayInputStream(archive, start, length + 1))
                    : new ByteArrayInputStream(archive, start, length);
        }
    }
}
