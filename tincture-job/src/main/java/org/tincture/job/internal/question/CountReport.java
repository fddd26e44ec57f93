package org.tincture.job.internal.question;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import org.tincture.Count;
import org.tincture.Diagnostic;
import org.tincture.job.internal.description.Numbers;

/** A count as text for people, and as JSON. */
record CountReport(Count count, Exhaustion limit, Optional<BigDecimal> maxImbalance) implements Answer {
    /** About 120 digits. */
    private static final int MOST_BITS_IN_FULL = 400;

    @Override
    public String line() {
        return count.exact().map(BigInteger::toString).orElseGet(count::toString);
    }

    @Override
    public Optional<Diagnostic> shortfall() {
        return count.timedOut()
                ? Optional.of(Diagnostic.error(
                        "wide-interval",
                        limit.what() + ", so this is the interval reached so far; for a narrower one, give a ",
                        limit.more() + " ",
                        limit.remedy()))
                : Optional.empty();
    }

    @Override
    public void writeTo(JsonGenerator json) throws IOException {
        json.writeBooleanField("exact", count.isExact());
        if (count.isExact()) {
            json.writeStringField("count", count.exact().orElseThrow().toString());
        }
        writeLogarithm(json, "ln", count.ln());
        writeLogarithm(json, "ln_low", count.lnLow());
        writeLogarithm(json, "ln_high", count.lnHigh());
        json.writeNumberField("confidence", count.confidence());
        json.writeNumberField("per_vertex", count.perVertex());
        json.writeStringField("method", count.method());
        if (count.restsOnMixing()) {
            json.writeBooleanField("rests_on_mixing", true);
        }
        if (maxImbalance.isPresent()) {
            json.writeNumberField("max_imbalance", maxImbalance.get());
        }
    }

    @Override
    public String text() {
        String perItem = count.colorsEdges() ? "Per edge" : "Per vertex";
        Optional<BigInteger> exact = count.exact();
        if (exact.isEmpty()) {
            String percent = BigDecimal.valueOf(count.confidence())
                    .movePointRight(2)
                    .stripTrailingZeros()
                    .toPlainString();
            return new LabelledRows()
                    .row(
                            "Colorings",
                            "about " + Count.formatLn(count.ln())
                                    + (count.restsOnMixing() ? " (estimate; rests on mixing)" : " (estimate)"))
                    .row(
                            percent + "% interval",
                            Count.formatLn(count.lnLow()) + " to " + Count.formatLn(count.lnHigh()))
                    .row("Natural logarithm", interval(count.ln(), count.lnLow(), count.lnHigh()))
                    .row(perItem, interval(count.perVertex(), count.perVertexLow(), count.perVertexHigh()))
                    .toString();
        }
        String shown = exact.get().bitLength() <= MOST_BITS_IN_FULL
                ? exact.get() + " (exact)"
                : Count.formatLn(count.ln()) + " (exact; --json has every digit)";
        LabelledRows table = new LabelledRows().row("Colorings", shown);
        if (exact.get().signum() > 0) {
            table.row("Natural logarithm", decimals(count.ln())).row(perItem, decimals(count.perVertex()));
        }
        return table.toString();
    }

    private static void writeLogarithm(JsonGenerator json, String key, double logarithm) throws IOException {
        if (Double.isFinite(logarithm)) {
            json.writeNumberField(key, logarithm);
        } else {
            json.writeNullField(key);
        }
    }

    private static String interval(double value, double low, double high) {
        return decimals(value) + " (" + decimals(low) + " to " + decimals(high) + ")";
    }

    private static String decimals(double value) {
        return Numbers.decimals(value, 6);
    }
}
