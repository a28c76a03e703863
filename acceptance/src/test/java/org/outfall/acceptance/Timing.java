package org.outfall.acceptance;

import java.util.Arrays;
import java.util.Locale;

/** How long some work takes once it is warm, in milliseconds. */
record Timing(double median, double p95) {
    interface Work {
        void run() throws Exception;
    }

    static Timing of(int warmUps, int runs, Work work) throws Exception {
        return of(warmUps, runs, () -> {}, work);
    }

    /** What comes before each run is not timed. */
    static Timing of(int warmUps, int runs, Work before, Work work) throws Exception {
        double[] times = new double[warmUps + runs];
        for (int i = 0; i < times.length; i++) {
            before.run();
            long start = System.nanoTime();
            work.run();
            times[i] = (System.nanoTime() - start) / 1e6;
        }
        return of(Arrays.copyOfRange(times, warmUps, times.length));
    }

    static Timing of(double[] times) {
        double[] sorted = Arrays.stream(times).sorted().toArray();
        return new Timing(sorted[sorted.length / 2], sorted[(int) Math.ceil(0.95 * sorted.length) - 1]);
    }

    static void print(String what, double figure, String unit) {
        System.out.printf(Locale.ROOT, "BENCHMARK %-66s %16.1f %s%n", what, figure, unit);
    }

    Timing print(String work) {
        System.out.printf(Locale.ROOT, "BENCHMARK %-66s median %9.1f ms, 95%% %9.1f ms%n", work, median, p95);
        return this;
    }
}
