package org.gaitbook.study;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.gaitbook.faults.Fault;
import org.gaitbook.faults.Refusal;

/** Runs one task per recording, in parallel, and returns the results in the recordings' order. */
public record Workers(int threads, Progress progress) {

    /**
     * Every item is tried, so that the user hears of all faulty files at once.
     *
     * @throws Refusal with the faults of all items
     */
    <T, R> List<R> map(String task, List<T> items, Function<T, R> job) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try (Progress.Task bar = progress.begin(task, items.size())) {
            List<CompletableFuture<R>> futures = items.stream()
                    .map(item -> CompletableFuture.supplyAsync(() -> job.apply(item), pool)
                            .whenComplete((done, failed) -> bar.advance()))
                    .toList();
            List<R> answers = new ArrayList<>();
            List<Fault> faults = new ArrayList<>();
            Refusal.Cause blame = Refusal.Cause.DATA;
            for (CompletableFuture<R> future : futures) {
                try {
                    answers.add(future.join());
                } catch (CompletionException e) {
                    Refusal refusal = refusal(e);
                    blame = refusal.blame();
                    faults.addAll(refusal.faults());
                }
            }
            if (!faults.isEmpty()) {
                throw new Refusal(blame, faults);
            }
            return answers;
        } finally {
            pool.shutdownNow();
        }
    }

    private static Refusal refusal(CompletionException e) {
        if (e.getCause() instanceof Refusal refusal) {
            return refusal;
        }
        if (e.getCause() instanceof Error error) {
            throw error;
        }
        throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
}
