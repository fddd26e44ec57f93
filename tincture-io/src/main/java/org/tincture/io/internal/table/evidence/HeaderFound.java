package org.tincture.io.internal.table.evidence;

import java.io.IOException;
import org.tincture.io.internal.rows.Row;
import org.tincture.io.internal.scan.BadInput;
import org.tincture.io.internal.scan.Notes;

/** Only the whole table showed that its first row is a header, so it has to be read again as one that has a header. */
public final class HeaderFound extends IOException {
    private static final long serialVersionUID = 1;

    private final long line;

    public HeaderFound(Row row, String role) {
        super(row.quoted() + " looks like " + role);
        this.line = row.line();
    }

    /** Tells the user of the second reading. */
    public void addTo(Notes notes) {
        notes.add(line, getMessage() + ", and was skipped; --no-header reads it as part of the graph");
    }

    /** For input that cannot be read again. */
    public BadInput asRefusal() {
        return new BadInput(line, String.valueOf(getMessage()), "skip it with --header, or keep it with --no-header");
    }
}
