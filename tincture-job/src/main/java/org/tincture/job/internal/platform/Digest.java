package org.tincture.job.internal.platform;

/** A checksum of some bytes, as they pass. */
public interface Digest {
    void update(byte[] bytes, int offset, int length);

    byte[] finish();
}
