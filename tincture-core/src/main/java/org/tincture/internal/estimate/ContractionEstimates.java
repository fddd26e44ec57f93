package org.tincture.internal.estimate;

import org.tincture.internal.graph.Instance;
import org.tincture.internal.method.Estimation;
import org.tincture.internal.method.Method;
import org.tincture.internal.method.Request;
import org.tincture.internal.method.Task;
import org.tincture.internal.recycler.Contraction;

/** Estimates by passes of the contraction recycler. */
public final class ContractionEstimates implements Method {
    @Override
    public String name() {
        return Contraction.NAME;
    }

    @Override
    public Task<Estimation> estimate(Instance instance, Request request) {
        return RecyclerPilots.of(instance, request);
    }
}
