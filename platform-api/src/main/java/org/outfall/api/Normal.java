package org.outfall.api;

/** The standard normal distribution, which the JDK lacks. Far into the lower tail it keeps its relative precision. */
final class Normal {
    private static final double TAIL_FROM = 2.5;
    private static final int TERMS = 200;

    private Normal() {}

    /** Abramowitz and Stegun, Handbook of Mathematical Functions: the series 26.2.11, and the fraction 26.2.14. */
    static double below(double z) {
        double x = Math.abs(z);
        double density = StrictMath.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
        double tail;
        if (x < TAIL_FROM) {
            double term = x;
            double sum = x;
            for (int n = 1; n < TERMS; n++) {
                term *= x * x / (2 * n + 1);
                sum += term;
            }
            tail = 0.5 - density * sum;
        } else {
            double fraction = x;
            for (int n = TERMS; n > 0; n--) {
                fraction = x + n / fraction;
            }
            tail = density / fraction;
        }
        return z < 0 ? tail : 1 - tail;
    }

    static double quantile(double chance) {
        if (!(chance > 0 && chance < 1)) {
            return Double.NaN;
        }
        double tail = Math.min(chance, 1 - chance);
        double low = -40;
        double high = 0;
        for (int halving = 0; halving < 60; halving++) {
            double middle = (low + high) / 2;
            if (below(middle) < tail) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return chance < 0.5 ? high : -high;
    }
}
