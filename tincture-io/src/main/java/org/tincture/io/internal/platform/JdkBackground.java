package org.tincture.io.internal.platform;

import java.util.concurrent.ForkJoinTask;

/** A task of the JDK's common pool. */
final class JdkBackground implements Background {
    private final ForkJoinTask<?> task;

    JdkBackground(Runnable work) {
        task = ForkJoinTask.adapt(work).fork();
    }

    @Override
    public boolean isDone() {
        return task.isDone();
    }

    @Override
    public void help() {
        if (task.tryUnfork()) {
            task.quietlyInvoke();
        }
    }

    @Override
    public void await() {
        task.join();
    }
}
