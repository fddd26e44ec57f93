package org.tincture.job.internal.description;

import org.tincture.Remedy;
import org.tincture.Setting;

/** One thing that a job can say. Its id is its key in a job file, and its flag with hyphens for underscores. */
public final class Key<T> {
    private final Setting name;
    private final Type<T> type;

    Key(String id, Type<T> type) {
        name = new Setting(id, '"' + id + '"');
        this.type = type;
    }

    public String id() {
        return name.id();
    }

    public Type<T> type() {
        return type;
    }

    /** The key as a message names it. */
    public Setting name() {
        return name;
    }

    public Remedy give() {
        return Remedy.give(name);
    }

    public Remedy give(Object value) {
        return Remedy.give(name, value);
    }

    public Remedy omit() {
        return Remedy.omit(name);
    }

    @Override
    public String toString() {
        return id();
    }
}
