package org.tincture.internal.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tincture.internal.method.Report;
import org.tincture.internal.method.Task;
import org.tincture.internal.run.SideBySide;
import org.tincture.internal.run.Watch;

/** Finds a coloring for each chain, independently. The first gets all the work until it is found. */
final class FirstColorings {
    private final List<Quest> quests = new ArrayList<>();
    private final int threads;

    private static final class Quest {
        @Nullable
        Task<int[]> finder;

        int @Nullable [] colors;

        long advance(long work, Watch watch) {
            Report<int[]> report = Objects.requireNonNull(finder).advance(work, watch);
            colors = report.result();
            finder = colors == null ? finder : null;
            return report.work();
        }
    }

    FirstColorings(List<Task<int[]>> finders, int threads) {
        this.threads = threads;
        for (Task<int[]> finder : finders) {
            Quest quest = new Quest();
            quest.finder = finder;
            quests.add(quest);
        }
    }

    /** Goes on for about this much work, and returns what it spent. */
    long advance(long work, Watch watch) {
        List<Quest> open = quests.stream()
                .filter(quest -> quest.colors == null)
                .limit(found().isEmpty() ? 1 : quests.size())
                .toList();
        long each = 1 + work / open.size();
        return SideBySide.advance(open, threads, each, quest -> quest.advance(each, watch));
    }

    List<int[]> found() {
        return quests.stream()
                .map(quest -> quest.colors)
                .filter(Objects::nonNull)
                .toList();
    }

    boolean areAllFound() {
        return found().size() == quests.size();
    }
}
