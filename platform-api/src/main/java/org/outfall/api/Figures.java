package org.outfall.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Prints numbers as every page, report and message does. A plug-in needs it only for the text of a finding. */
public final class Figures {
    private static final int SMALLEST_PLAIN_EXPONENT = -6;
    private static final int LARGEST_PLAIN_EXPONENT = 20;
    private static final MathContext WITHOUT_NOISE = new MathContext(15);
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Figures() {}

    /** A result: three significant figures, and every digit of the whole part. A whole number has no decimals. */
    public static String rounded(double number) {
        return print(significant(decimal(number), 3, 0), number == Math.rint(number));
    }

    /** As {@link #rounded}, with at least this many decimals, for a column that the publication prints so. */
    public static String withDecimals(double number, int decimals) {
        return print(significant(decimal(number), 3, decimals), false);
    }

    /** A value in the working: up to six significant figures, so that a reviewer can repeat the sum. */
    public static String precise(double number) {
        BigDecimal exact = decimal(number);
        BigDecimal figure = significant(exact, 6, 0);
        return print(figure, figure.compareTo(exact) == 0);
    }

    /** An input, a default or a limit: all of its digits and no more. */
    public static String exact(double number) {
        return print(decimal(number), true);
    }

    private static BigDecimal decimal(double number) {
        return BigDecimal.valueOf(number).round(WITHOUT_NOISE);
    }

    private static BigDecimal significant(BigDecimal exact, int figures, int decimals) {
        if (exact.signum() == 0) {
            return BigDecimal.ZERO.setScale(decimals);
        }
        int exponent = exponent(exact.round(new MathContext(figures)));
        int scale = figures - 1 - exponent;
        return exact.setScale(
                exponent > LARGEST_PLAIN_EXPONENT ? scale : Math.max(decimals, scale), RoundingMode.HALF_UP);
    }

    private static int exponent(BigDecimal number) {
        return number.precision() - number.scale() - 1;
    }

    private static String print(BigDecimal number, boolean dropZeros) {
        BigDecimal size = dropZeros ? number.abs().stripTrailingZeros() : number.abs();
        String sign = number.signum() < 0 ? "−" : "";
        int exponent = size.signum() == 0 ? 0 : exponent(size);
        if (exponent < SMALLEST_PLAIN_EXPONENT || exponent > LARGEST_PLAIN_EXPONENT) {
            return sign + size.scaleByPowerOfTen(-exponent).toPlainString() + "\u00a0×\u00a010" + superscript(exponent);
        }
        StringBuilder digits = new StringBuilder(size.toPlainString());
        for (int comma = exponent + 1 - 3; comma > 0; comma -= 3) {
            digits.insert(comma, ',');
        }
        return sign + digits;
    }

    private static String superscript(int exponent) {
        StringBuilder raised = new StringBuilder();
        String.valueOf(exponent).chars().forEach(c -> raised.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
        return raised.toString();
    }
}
