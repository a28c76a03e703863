package org.outfall.core.chart;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A scale between round ends, and the place on it of any number. */
record Axis(boolean logarithmic, double low, double high, double step, double start, double end) {
    private static final int MOST_TICKS = 6;

    /** Whole powers of ten. */
    static Axis logarithmic(DoubleSummaryStatistics numbers, double start, double end) {
        double low = Math.floor(Math.log10(numbers.getMin()) - 1e-9);
        double high = Math.ceil(Math.log10(numbers.getMax()) + 1e-9);
        return new Axis(true, low, high, Math.ceil((high - low) / MOST_TICKS), start, end);
    }

    /** As {@link #around}, taking in 0. */
    static Axis linear(DoubleSummaryStatistics numbers, double start, double end) {
        return around(
                DoubleStream.of(0, numbers.getMin(), numbers.getMax())
                        .filter(Double::isFinite)
                        .summaryStatistics(),
                start,
                end);
    }

    /** Steps of 1, 2 or 5 times a power of ten. */
    static Axis around(DoubleSummaryStatistics numbers, double start, double end) {
        double least = numbers.getMin();
        double most = numbers.getMax() > least ? numbers.getMax() : least + Math.max(1, Math.abs(least));
        double rough = most / MOST_TICKS - least / MOST_TICKS;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power
                * DoubleStream.of(1, 2, 5)
                        .filter(factor -> factor * power >= rough)
                        .findFirst()
                        .orElse(10);
        return new Axis(false, Math.floor(least / step) * step, (Math.floor(most / step) + 1) * step, step, start, end);
    }

    double at(double number) {
        return start + (end - start) * ((logarithmic ? Math.log10(number) : number) - low) / (high - low);
    }

    double[] ticks() {
        return IntStream.rangeClosed(0, 2 * MOST_TICKS)
                .mapToDouble(i -> low + i * step)
                .filter(tick -> tick <= high + step * 1e-9)
                .map(tick -> logarithmic ? Math.pow(10, tick) : Math.abs(tick) < step * 1e-9 ? 0 : tick)
                .filter(Double::isFinite)
                .toArray();
    }
}
