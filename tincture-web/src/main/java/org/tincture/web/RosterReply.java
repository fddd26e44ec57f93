package org.tincture.web;

import static org.tincture.web.ReplyWriter.object;

import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tincture.ColumnProfile;
import org.tincture.RefusedException;
import org.tincture.Roster;
import org.tincture.Rule;
import org.tincture.io.RosterPreview;
import org.tincture.io.RosterReader;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Keys;
import org.tincture.job.internal.description.Scalar;
import org.tincture.job.internal.problem.RosterLoader;
import org.tincture.job.internal.run.Run;

/** Tells the page what a roster's file holds. Each part is given even if a later one is refused. */
final class RosterReply {
    private static final int MOST_VALUES = 200;

    private RosterReply() {}

    static void answer(Call call) throws IOException {
        Run run = call.run();
        Description job = run.job();
        RosterPreview preview = run.read(
                job.find(Keys.ROSTER)
                        .orElseThrow(() -> new RefusedException("no-roster", "there is no roster to read")),
                (source, progress) -> {
                    call.put("sheets", RosterReader.sheets(source));
                    return RosterLoader.reader(job).preview(source);
                });
        List<RosterPreview.Row> rows = preview.rows();
        call.put(
                "table",
                object(
                        "headings",
                        preview.headings(),
                        "rows",
                        rows.stream().map(RosterPreview.Row::cells).toList()));
        call.put("names", rows.stream().map(RosterPreview.Row::name).toList());
        call.put("lines", rows.stream().map(RosterPreview.Row::line).toList());
        call.put("nameColumns", preview.nameColumns());
        call.put("separator", String.valueOf(preview.separator()));

        Roster whole = RosterLoader.whole(run);
        call.put(
                "columns",
                ColumnProfile.of(whole).stream().map(RosterReply::fieldsOf).toList());
        Set<String> leftOut =
                new LinkedHashSet<>(RosterLoader.narrowed(whole, job).leftOut());
        call.put(
                "isLeftOut",
                rows.stream().map(row -> leftOut.contains(row.name())).toList());
    }

    private static Map<String, Object> fieldsOf(ColumnProfile column) {
        Map<String, Object> fields = object("heading", column.heading(), "kind", Scalar.lowerCase(column.contents()));
        fields.put("needsSplit", column.needsSplit());
        fields.put(
                "values",
                column.values().entrySet().stream()
                        .limit(MOST_VALUES)
                        .map(value -> object("value", value.getKey(), "rows", value.getValue()))
                        .toList());
        fields.put(
                "numbers",
                column.numbers()
                        .map(own -> object(
                                "least", own.least(), "mean", own.mean(), "most", own.most(), "total", own.total())));
        fields.put(
                "fittingRules",
                column.fittingRules().stream().map(Rule.Kind::id).toList());
        return fields;
    }
}
