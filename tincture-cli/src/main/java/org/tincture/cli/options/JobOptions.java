package org.tincture.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tincture.cli.syntax.Syntax;
import org.tincture.cli.syntax.Value;
import org.tincture.job.internal.description.Description;
import org.tincture.job.internal.description.Input;
import org.tincture.job.internal.description.Key;
import org.tincture.job.internal.description.Type;

/** Declares flags for the keys of a job, and builds the job from those that were given. */
public final class JobOptions {
    private final Syntax syntax;
    private final List<Part> parts = new ArrayList<>();

    /** Flags that add to a job, once they have been parsed. */
    public interface Part {
        Description addTo(Description job);
    }

    private record Single<T>(Key<T> key, Value<T> value) implements Part {
        @Override
        public Description addTo(Description job) {
            return value.isGiven() ? job.with(key, value.get()) : job;
        }
    }

    private record Repeated<T>(Key<List<T>> key, Type.Parsed<T> type, Value<List<String>> texts) implements Part {
        @Override
        public Description addTo(Description job) {
            return texts.isGiven()
                    ? job.with(key, texts.get().stream().map(type::parse).toList())
                    : job;
        }
    }

    private record File(Key<Input> key, Value<Path> path) implements Part {
        @Override
        public Description addTo(Description job) {
            return path.isGiven() ? job.with(key, Input.at(path.get().toString())) : job;
        }
    }

    private record FileList(Key<List<Input>> key, Value<List<Path>> paths) implements Part {
        @Override
        public Description addTo(Description job) {
            return paths.isGiven() ? job.with(key, inputs(paths.get())) : job;
        }
    }

    public JobOptions(Syntax syntax) {
        this.syntax = syntax;
    }

    public static List<Input> inputs(List<Path> paths) {
        return paths.stream().map(path -> Input.at(path.toString())).toList();
    }

    public Syntax syntax() {
        return syntax;
    }

    public void add(Part part) {
        parts.add(part);
    }

    public void flag(Key<Boolean> key, String form, String description) {
        add(new Single<>(key, syntax.flag(form, description)));
    }

    /** In the description, %s stands for the choices. */
    public <T> void option(Key<T> key, String form, String description) {
        add(new Single<>(key, syntax.option(form, (Type.Parsed<T>) key.type(), description)));
    }

    public <T> void repeated(Key<List<T>> key, String form, String description) {
        Type.Parsed<T> type = (Type.Parsed<T>) ((Type.ListOf<T>) key.type()).item();
        add(new Repeated<>(key, type, syntax.repeated(form, type, description)));
    }

    public void file(Key<Input> key, String form, String description) {
        add(new File(key, syntax.file(form, description)));
    }

    public void files(Key<List<Input>> key, Value<List<Path>> paths) {
        add(new FileList(key, paths));
    }

    public Description addTo(Description start) {
        Description job = start;
        for (Part part : parts) {
            job = part.addTo(job);
        }
        return job;
    }
}
