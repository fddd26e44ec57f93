package org.tincture.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class EdgeLogTest {
    @Property(seed = "1", tries = 200)
    void anyNumberOfPartsGivesThePlainRows(@ForAll long seed) {
        Random random = new Random(seed);
        int vertices = 2 + random.nextInt(200);
        EdgeLog log = new EdgeLog();
        for (int edges = random.nextInt(1 << random.nextInt(12)); edges > 0; edges--) {
            int first = random.nextInt(vertices);
            log.add(first, (first + 1 + random.nextInt(vertices - 1)) % vertices);
        }
        EdgeLog before = log.snapshot();
        Adjacency plain = Adjacency.of(vertices, log::listTo);
        log.add(0, 1);
        Adjacency parted = before.toAdjacency(vertices, 1 + random.nextInt(5));
        assertThat(parted.start).isEqualTo(plain.start);
        assertThat(parted.target).isEqualTo(plain.target);
    }
}
