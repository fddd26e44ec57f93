package org.tincture.testing;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jacoco.core.analysis.Analyzer;
import org.jacoco.core.analysis.CoverageBuilder;
import org.jacoco.core.analysis.IClassCoverage;
import org.jacoco.core.data.ExecutionDataStore;
import org.jacoco.core.data.SessionInfoStore;
import org.jacoco.core.instr.Instrumenter;
import org.jacoco.core.runtime.IRuntime;
import org.jacoco.core.runtime.LoggerRuntime;
import org.jacoco.core.runtime.RuntimeData;

/** Runs a check on the shipped bytecode with probes added, to show which branches it never took. */
public final class BranchCoverage extends ClassLoader {
    private final Set<String> probed;
    private final IRuntime runtime = new LoggerRuntime();

    private BranchCoverage(Set<String> probed) {
        super(BranchCoverage.class.getClassLoader());
        this.probed = probed;
    }

    /** Runs a new instance of the public class {@code check}, and returns the lines with a branch left untaken. */
    public static List<String> missedBy(Class<? extends Runnable> check, Class<?>... classes) throws Exception {
        BranchCoverage loader = new BranchCoverage(
                Set.copyOf(List.of(classes).stream().map(Class::getName).toList()));
        RuntimeData data = new RuntimeData();
        loader.runtime.startup(data);
        try {
            ((Runnable) loader.loadClass(check.getName()).getConstructor().newInstance()).run();
        } finally {
            loader.runtime.shutdown();
        }
        ExecutionDataStore store = new ExecutionDataStore();
        data.collect(store, new SessionInfoStore(), false);
        CoverageBuilder coverage = new CoverageBuilder();
        for (String name : loader.probed) {
            new Analyzer(store, coverage).analyzeClass(bytesOf(name), name);
        }
        List<String> missed = new ArrayList<>();
        for (IClassCoverage covered : coverage.getClasses()) {
            for (int line = covered.getFirstLine(); line <= covered.getLastLine(); line++) {
                if (covered.getLine(line).getBranchCounter().getMissedCount() > 0) {
                    missed.add(covered.getSourceFileName() + ":" + line);
                }
            }
        }
        return missed;
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!name.startsWith("org.tincture.")) {
            return super.loadClass(name, resolve);
        }
        Class<?> known = findLoadedClass(name);
        if (known != null) {
            return known;
        }
        try {
            byte[] bytes =
                    probed.contains(name) ? new Instrumenter(runtime).instrument(bytesOf(name), name) : bytesOf(name);
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException unreadable) {
            throw new ClassNotFoundException(name, unreadable);
        }
    }

    private static byte[] bytesOf(String name) throws IOException {
        try (InputStream in = BranchCoverage.class.getResourceAsStream("/" + name.replace('.', '/') + ".class")) {
            return in.readAllBytes();
        }
    }
}
