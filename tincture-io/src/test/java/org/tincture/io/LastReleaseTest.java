package org.tincture.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.tincture.Graph;
import org.tincture.GraphBuilder;

/**
 * Whatever the last release read right gives the same graph. The property {@code tincture.release} names its unpacked
 * distribution; without that, the tests are skipped.
 */
class LastReleaseTest {
    private static final int ROUNDS = Integer.getInteger("tincture.fuzz.rounds", 600);

    private static URLClassLoader release;

    @BeforeAll
    static void openRelease() throws IOException {
        Path lib = Path.of(System.getProperty("tincture.release", "absent"), "lib");
        List<URL> jars = new ArrayList<>();
        try (Stream<Path> files = Files.isDirectory(lib) ? Files.list(lib) : Stream.empty()) {
            for (Path jar :
                    files.filter(file -> file.toString().endsWith(".jar")).toList()) {
                jars.add(jar.toUri().toURL());
            }
        }
        release = new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        assumeTrue(!jars.isEmpty());
    }

    @AfterAll
    static void closeRelease() throws IOException {
        release.close();
    }

    @Test
    void generatedTables() throws ReflectiveOperationException {
        Random random = new Random(Long.getLong("tincture.fuzz.seed", 2));
        List<String> lost = new ArrayList<>();
        int right = 0;
        for (int round = 0; round < ROUNDS; round++) {
            RandomTable table = RandomTable.of(random);
            Graph before = readByRelease(table.text().getBytes(StandardCharsets.UTF_8), table.name(), table.groups());
            if (before != null && EdgeSet.of(before).equals(EdgeSet.of(table.graph()))) {
                right++;
                try {
                    if (!Reading.describe(table.read().graph()).equals(Reading.describe(before))) {
                        lost.add(table.text());
                    }
                } catch (InputException refusal) {
                    lost.add(table.text() + refusal.getMessage());
                }
            }
        }
        assertThat(lost).isEmpty();
        assertThat(right).isGreaterThan(ROUNDS / 3);
    }

    @Test
    void publicGraphs() throws IOException, ReflectiveOperationException {
        Path folder = Path.of(System.getProperty("tincture.shared", "absent"), "graphs");
        assumeTrue(Files.isDirectory(folder));
        int compared = 0;
        for (String line : Files.readAllLines(folder.resolve("manifest.tsv")).stream()
                .skip(1)
                .toList()) {
            Path file = folder.resolve(line.substring(0, line.indexOf('\t')));
            Graph before = readByRelease(Files.readAllBytes(file), file.toString(), List.of());
            if (before != null) {
                compared++;
                assertThat(Reading.describe(GraphReader.create().read(file).graph())
                                .equals(Reading.describe(before)))
                        .as(file.toString())
                        .isTrue();
            }
        }
        assertThat(compared).isGreaterThan(30);
    }

    /** The graph, copied into today's classes, or null if the release refuses the file. */
    private static @Nullable Graph readByRelease(byte[] bytes, String name, List<String> groups)
            throws ReflectiveOperationException {
        Class<?> readers = release.loadClass(GraphReader.class.getName());
        Object reader = readers.getMethod("create").invoke(null);
        if (!groups.isEmpty()) {
            reader = readers.getMethod("withGroups", String.class, String.class).invoke(reader, groups.toArray());
        }
        Object file;
        try {
            file = readers.getMethod("read", InputStream.class, String.class)
                    .invoke(reader, new ByteArrayInputStream(bytes), name);
        } catch (InvocationTargetException refusal) {
            assertThat(refusal.getCause()).isInstanceOf(IOException.class);
            return null;
        }
        Object graph = file.getClass().getMethod("graph").invoke(file);
        Class<?> graphs = release.loadClass(Graph.class.getName());
        GraphBuilder copy = Graph.builder();
        int size = (Integer) graphs.getMethod("vertexCount").invoke(graph);
        for (int v = 0; v < size; v++) {
            copy.vertex((String) graphs.getMethod("name", int.class).invoke(graph, v));
        }
        for (int v = 0; v < size; v++) {
            for (int i = (Integer) graphs.getMethod("degree", int.class).invoke(graph, v) - 1; i >= 0; i--) {
                copy.addEdge(v, (Integer)
                        graphs.getMethod("neighbor", int.class, int.class).invoke(graph, v, i));
            }
        }
        return copy.build();
    }
}
