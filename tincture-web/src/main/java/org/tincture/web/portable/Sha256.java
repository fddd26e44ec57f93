package org.tincture.web.portable;

import java.io.OutputStream;
import java.math.BigInteger;
import java.util.stream.IntStream;
import org.tincture.job.internal.platform.Digest;

/** SHA-256, as in FIPS 180-4. A browser's own gives its answer only later, through a promise. */
public final class Sha256 extends OutputStream implements Digest {
    private static final int BLOCK = 64;
    private static final int[] START = fractionsOfRoots(8, 2);
    private static final int[] ROUNDS = fractionsOfRoots(64, 3);

    private final int[] state = START.clone();
    private final int[] words = new int[ROUNDS.length];
    private long length;

    /** The first 32 bits after the point, of the square or cube roots of the first primes. */
    private static int[] fractionsOfRoots(int count, int degree) {
        return IntStream.iterate(2, number -> number + 1)
                .filter(number -> IntStream.range(2, number).allMatch(divisor -> number % divisor != 0))
                .limit(count)
                .map(prime -> (int) root(BigInteger.valueOf(prime).shiftLeft(32 * degree), degree))
                .toArray();
    }

    private static long root(BigInteger power, int degree) {
        long root = 0;
        for (long bit = 1L << 36; bit > 0; bit >>= 1) {
            root |= BigInteger.valueOf(root | bit).pow(degree).compareTo(power) <= 0 ? bit : 0;
        }
        return root;
    }

    @Override
    public void write(int value) {
        int at = (int) (length++ & (BLOCK - 1));
        words[at >> 2] = words[at >> 2] << 8 | (value & 0xff);
        if (at == BLOCK - 1) {
            compress();
        }
    }

    @Override
    public void write(byte[] bytes, int offset, int count) {
        update(bytes, offset, count);
    }

    @Override
    public void update(byte[] bytes, int offset, int count) {
        for (int i = 0; i < count; i++) {
            write(bytes[offset + i]);
        }
    }

    @Override
    public byte[] finish() {
        long bits = 8 * length;
        write(0x80);
        while (length % BLOCK != BLOCK - Long.BYTES) {
            write(0);
        }
        for (int shift = 56; shift >= 0; shift -= 8) {
            write((int) (bits >> shift));
        }
        byte[] sum = new byte[4 * state.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = (byte) (state[i / 4] >> (24 - 8 * (i % 4)));
        }
        return sum;
    }

    /** Finishes, and gives the sum in hexadecimal. */
    public String hex() {
        return new BigInteger(1, finish()).setBit(256).toString(16).substring(1);
    }

    private void compress() {
        for (int t = 16; t < words.length; t++) {
            int far = words[t - 15];
            int near = words[t - 2];
            words[t] = words[t - 16]
                    + (turned(far, 7, 18) ^ far >>> 3)
                    + words[t - 7]
                    + (turned(near, 17, 19) ^ near >>> 10);
        }
        int a = state[0], b = state[1], c = state[2], d = state[3];
        int e = state[4], f = state[5], g = state[6], h = state[7];
        for (int t = 0; t < words.length; t++) {
            int first =
                    h + (turned(e, 6, 11) ^ Integer.rotateRight(e, 25)) + ((e & f) ^ (~e & g)) + ROUNDS[t] + words[t];
            int second = (turned(a, 2, 13) ^ Integer.rotateRight(a, 22)) + ((a & b) ^ (a & c) ^ (b & c));
            h = g;
            g = f;
            f = e;
            e = d + first;
            d = c;
            c = b;
            b = a;
            a = first + second;
        }
        int[] added = {a, b, c, d, e, f, g, h};
        for (int i = 0; i < state.length; i++) {
            state[i] += added[i];
        }
    }

    private static int turned(int word, int once, int again) {
        return Integer.rotateRight(word, once) ^ Integer.rotateRight(word, again);
    }
}
