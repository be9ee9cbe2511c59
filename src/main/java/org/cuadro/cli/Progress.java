package org.cuadro.cli;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Works through a batch on every core, hands the results on in order, and shows a bar to whoever is watching. */
final class Progress {
    private static final int BAR = 30;

    private Progress() {}

    /**
     * Does the jobs 0 to {@code count - 1}. Only a few results wait at a time, so memory does not grow with the batch.
     *
     * @param together the number of jobs given to a thread at once
     * @param take gets each result, in order, on the calling thread
     */
    static <T> void each(Terminal terminal, int count, int together, IntFunction<T> job, Consumer<T> take) {
        if (count <= together) {
            IntStream.range(0, count).forEach(index -> take.accept(job.apply(index)));
            return;
        }
        int threads = Runtime.getRuntime().availableProcessors();
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            Deque<CompletableFuture<List<T>>> waiting = new ArrayDeque<>();
            int next = 0;
            for (int done = 0; done < count; ) {
                for (; next < count && waiting.size() < 2 * threads; next += together) {
                    IntStream indices = IntStream.range(next, Math.min(count, next + together));
                    waiting.add(CompletableFuture.supplyAsync(
                            () -> indices.mapToObj(job).toList(), pool));
                }
                List<T> results = waiting.remove().join();
                show(terminal, "");
                results.forEach(take);
                done += results.size();
                int filled = (int) ((long) BAR * done / count);
                show(
                        terminal,
                        done == count
                                ? ""
                                : "[" + "#".repeat(filled) + "-".repeat(BAR - filled) + "] " + done + "/" + count);
            }
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdownNow();
        }
    }

    private static void show(Terminal terminal, String bar) {
        if (terminal.interactive()) {
            terminal.out().flush();
            terminal.err().print("\r" + " ".repeat(BAR + 20) + "\r" + bar);
            terminal.err().flush();
        }
    }
}
