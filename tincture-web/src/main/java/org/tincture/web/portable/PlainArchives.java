package org.tincture.web.portable;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.tincture.io.internal.platform.Archives;

/** Zip and gzip, with no more than an inflater and a deflater. It unpacks the two methods that workbooks use. */
public final class PlainArchives implements Archives {
    @Override
    public List<Entry> unzip(byte[] archive) throws IOException {
        return new ZipDirectory(archive).entries();
    }

    @Override
    public InputStream gunzipMember(InputStream packed) throws IOException {
        return new GzipMember(packed);
    }

    @Override
    public Packer zip(OutputStream out) {
        return new ZipPacker(out);
    }
}
