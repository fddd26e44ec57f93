package org.tincture.io.internal.platform;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/** Zip and gzip. Any exception while unpacking means that the data are damaged. */
public interface Archives {
    /** The files of a zip archive, in the order of its directory. */
    List<Entry> unzip(byte[] archive) throws IOException;

    /** Unpacks one member of gzip from a stream that supports marks, and leaves the stream just behind it. */
    InputStream gunzipMember(InputStream packed) throws IOException;

    /** Starts a zip archive. The same files give the same bytes at any time. */
    Packer zip(OutputStream out);

    interface Entry {
        /** In UTF-8, unless the archive was made in a legacy encoding. */
        byte[] name();

        /** False if it is encrypted, or packed by a method that is not known here. */
        boolean isReadable();

        /** The checksum that the archive states. */
        long crc();

        InputStream open() throws IOException;
    }

    interface Packer extends Closeable {
        /** Ends the last file, and starts one that takes what is written to the stream. */
        OutputStream start(String name) throws IOException;
    }
}
