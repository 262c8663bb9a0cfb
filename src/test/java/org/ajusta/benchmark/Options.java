package org.ajusta.benchmark;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What to run.
 *
 * @param rounds how often each page is timed at each size
 * @param load how long each page is put under load
 * @param jvm more options for the server's JVM, such as a flight recording
 */
record Options(List<Integer> sizes, Duration warmUp, int rounds, Duration load, Duration rush, List<String> jvm) {
    /** The size at which replaying and exporting are measured, unless the run stops short of it. */
    private static final int REFERENCE = 100_000;

    private static final int SMALLEST = 10_000;

    private static final Map<String, String> USUAL =
            Map.of("sizes", "10000,100000,1000000", "warm-up", "45", "rounds", "300", "load", "30", "rush", "120");

    /** From {@code name=value} settings and options for the JVM, which start with a dash. */
    static Options read(String... arguments) {
        var settings = new TreeMap<>(USUAL);
        var jvm = new ArrayList<String>();
        for (String argument : arguments) {
            String[] parts = argument.split("=", 2);
            if (argument.startsWith("-")) {
                jvm.add(argument);
            } else if (parts.length < 2
                    || !parts[1].matches("\\d+(,\\d+)*")
                    || settings.replace(parts[0], parts[1]) == null) {
                throw new IllegalArgumentException(
                        "Cannot read " + argument + ". The settings are " + new TreeMap<>(USUAL));
            }
        }
        Function<String, Duration> seconds = name -> Duration.ofSeconds(Long.parseLong(settings.get(name)));
        List<Integer> sizes = Stream.of(settings.get("sizes").split(","))
                .map(Integer::valueOf)
                .distinct()
                .sorted()
                .toList();
        if (sizes.get(0) < SMALLEST
                || IntStream.range(1, sizes.size()).anyMatch(i -> sizes.get(i) - sizes.get(i - 1) < SMALLEST)) {
            throw new IllegalArgumentException("Each size must add at least " + SMALLEST + " claims");
        }
        return new Options(
                sizes,
                seconds.apply("warm-up"),
                Integer.parseInt(settings.get("rounds")),
                seconds.apply("load"),
                seconds.apply("rush"),
                jvm);
    }

    int largest() {
        return sizes.get(sizes.size() - 1);
    }

    int reference() {
        return sizes.stream().filter(size -> size <= REFERENCE).reduce(sizes.get(0), Math::max);
    }
}
