package org.gaitbook.report.render;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.gaitbook.settings.Settings;

/** A background task. Closing waits for it to finish, so that it never outlives the caller's folder. */
public final class SideJob implements AutoCloseable {

    private final CompletableFuture<Void> done;

    private SideJob(CompletableFuture<Void> done) {
        this.done = done;
    }

    /** Starts the job on a thread of its own, or does it at once if the settings allow only one thread. */
    public static SideJob start(Settings settings, Runnable job) {
        return new SideJob(CompletableFuture.runAsync(
                job, settings.threads() > 1 ? task -> new Thread(task, "report").start() : Runnable::run));
    }

    /** Waits for the job, and throws what it threw. */
    public void finish() {
        try {
            done.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Waits for the job. If both it and the caller have failed, the caller's fault is the one to tell. */
    @Override
    public void close() {
        done.handle((nothing, failure) -> true).join();
    }
}
