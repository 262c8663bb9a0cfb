package org.ajusta.benchmark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The times that one piece of work took, in milliseconds. */
final class Timings {
    private final List<Double> millis = Collections.synchronizedList(new ArrayList<>());

    static double millisOf(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    static double medianOf(int runs, Runnable work) {
        var timings = new Timings();
        IntStream.range(0, runs).forEach(run -> timings.time(work));
        return timings.percentile(50);
    }

    <T> T time(Supplier<T> work) {
        long start = System.nanoTime();
        T result = work.get();
        millis.add((System.nanoTime() - start) / 1e6);
        return result;
    }

    void time(Runnable work) {
        millis.add(millisOf(work));
    }

    int count() {
        return millis.size();
    }

    /** By nearest rank. */
    double percentile(int percent) {
        List<Double> sorted = millis.stream().sorted().toList();
        return sorted.get((sorted.size() * percent + 99) / 100 - 1);
    }
}
