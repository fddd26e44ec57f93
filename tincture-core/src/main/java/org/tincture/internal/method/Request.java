package org.tincture.internal.method;

/**
 * What is asked of an estimate.
 *
 * @param error the interval is to lie within a factor 1 + error of the estimate
 * @param hasTimeout whether a timeout will end the run, so that it need never give up
 */
public record Request(double error, double confidence, long seed, int threads, boolean hasTimeout) {
    public Request(double error, double confidence, long seed, int threads) {
        this(error, confidence, seed, threads, false);
    }

    public Request withTimeout(boolean isSet) {
        return new Request(error, confidence, seed, threads, isSet);
    }
}
