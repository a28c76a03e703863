package org.outfall.api;

import java.util.Arrays;

/** The functions that a {@link Formula} may call. They give the same digits on every machine. */
public enum MathFunction {
    /** Rounds up, but not for an excess in the last digits of floating point: 3.0000000000000004 stays 3. */
    CEIL,
    /** Rounds down, with the same care. */
    FLOOR,
    /** Rounds to the nearest whole number, and a half away from zero. */
    ROUND,
    ABS,
    SQRT,
    EXP,
    LN,
    LOG10,
    /** The standard normal distribution: the chance of a value below this one. */
    NORMAL,
    /** The inverse of {@link #NORMAL}. */
    PROBIT,
    /** The geometric mean of any number of arguments. */
    GEOMEAN,
    /** The sum of any number of arguments; of none, 0. */
    SUM,
    /** The number of arguments. */
    COUNT,
    MIN,
    MAX;

    private static final double FLOATING_POINT_NOISE = 1e-13;

    /** Without it, the noise allowed on a number of 13 digits would pass a half. */
    private static final double MOST_NOISE = 1e-3;

    /** Tells whether the function takes any number of arguments, and so a {@link Series}. The others take one. */
    public boolean takesMany() {
        return this == GEOMEAN || this == SUM || this == COUNT || this == MIN || this == MAX;
    }

    double apply(double[] x) {
        return switch (this) {
            case CEIL -> Math.ceil(snapToWhole(x[0]));
            case FLOOR -> Math.floor(snapToWhole(x[0]));
            case ROUND -> Math.copySign(Math.floor(snapToWhole(Math.abs(x[0]) + 0.5)), x[0]);
            case ABS -> Math.abs(x[0]);
            case SQRT -> Math.sqrt(x[0]);
            case EXP -> StrictMath.exp(x[0]);
            case LN -> StrictMath.log(x[0]);
            case LOG10 -> StrictMath.log10(x[0]);
            case NORMAL -> Normal.below(x[0]);
            case PROBIT -> Normal.quantile(x[0]);
            case GEOMEAN ->
                x.length == 1
                        ? x[0]
                        : StrictMath.exp(
                                Arrays.stream(x).map(StrictMath::log).average().orElse(Double.NaN));
            case SUM -> sum(x);
            case COUNT -> Arrays.stream(x).anyMatch(Double::isNaN) ? Double.NaN : x.length;
            case MIN -> Arrays.stream(x).min().orElse(Double.NaN);
            case MAX -> Arrays.stream(x).max().orElse(Double.NaN);
        };
    }

    private static double snapToWhole(double x) {
        double whole = Math.rint(x);
        return Math.abs(x - whole) <= Math.min(FLOATING_POINT_NOISE * Math.abs(x), MOST_NOISE) ? whole : x;
    }

    /** Kahan's compensated sum. */
    private static double sum(double[] terms) {
        double sum = 0;
        double lost = 0;
        for (double term : terms) {
            double corrected = term - lost;
            double next = sum + corrected;
            lost = (next - sum) - corrected;
            sum = next;
        }
        return sum - lost;
    }
}
