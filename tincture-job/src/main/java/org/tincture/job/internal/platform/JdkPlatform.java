package org.tincture.job.internal.platform;

import java.nio.charset.Charset;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.concurrent.ThreadLocalRandom;

/** The one class of this module that a build for a browser replaces. */
public final class JdkPlatform {
    private JdkPlatform() {}

    public static long heapBytes() {
        return Runtime.getRuntime().maxMemory();
    }

    /** Throws {@link IllegalArgumentException} if there is none of that name. */
    public static Charset charset(String name) {
        return Charset.forName(name);
    }

    /** From 0. A browser's own generator of this kind has only 48 bits of state. */
    public static long freshSeed() {
        return ThreadLocalRandom.current().nextLong(Long.MAX_VALUE);
    }

    public static Digest sha256() {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException impossible) {
            throw new AssertionError("every JDK has SHA-256", impossible);
        }
        return new Digest() {
            @Override
            public void update(byte[] bytes, int offset, int length) {
                digest.update(bytes, offset, length);
            }

            @Override
            public byte[] finish() {
                return digest.digest();
            }
        };
    }
}
