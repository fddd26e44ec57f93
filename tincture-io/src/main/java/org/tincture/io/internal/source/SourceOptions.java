package org.tincture.io.internal.source;

import java.nio.charset.Charset;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.tincture.io.internal.scan.InputKind;

/**
 * How to get at an input's text or cells. Null leaves a matter to the reader.
 *
 * @param progress hears how many bytes have been taken
 */
public record SourceOptions(
        InputKind kind,
        @Nullable Charset encoding,
        @Nullable String sheet,
        @Nullable LongConsumer progress) {

    public SourceOptions withEncoding(@Nullable Charset encoding) {
        return new SourceOptions(kind, encoding, sheet, progress);
    }

    public SourceOptions withSheet(@Nullable String sheet) {
        return new SourceOptions(kind, encoding, sheet, progress);
    }

    public SourceOptions withProgress(@Nullable LongConsumer progress) {
        return new SourceOptions(kind, encoding, sheet, progress);
    }
}
