package org.outfall.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recursive descent over the grammar that {@link Formula} describes. */
final class FormulaParser {
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?([eE][+-]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_]*");

    /** It bounds the depth of the recursion. */
    private static final int LONGEST = 500;

    private final String text;
    private final List<String> symbols = new ArrayList<>();
    private int position;

    FormulaParser(String text) {
        this.text = text;
    }

    Formula parse() {
        if (text.length() > LONGEST) {
            throw expected("at most " + LONGEST + " characters");
        }
        Expression expression = sum();
        skipSpaces();
        if (position < text.length()) {
            throw expected("an operator");
        }
        return new Formula(text, expression, symbols);
    }

    private Expression sum() {
        return chain("+-", this::product);
    }

    private Expression product() {
        return chain("*/", this::signed);
    }

    private Expression chain(String operators, Supplier<Expression> operand) {
        Expression left = operand.get();
        while (accept(operators)) {
            char operator = text.charAt(position - 1);
            left = new Expression.Operation(left, operator, operand.get());
        }
        return left;
    }

    private Expression signed() {
        if (accept("-")) {
            return new Expression.Negation(signed());
        }
        Expression base = primary();
        return accept("^") ? new Expression.Operation(base, '^', signed()) : base;
    }

    private Expression primary() {
        if (accept("(")) {
            Expression inner = sum();
            close();
            return new Expression.Brackets(inner);
        }
        Optional<String> number = match(NUMBER);
        if (number.isPresent()) {
            double value = Double.parseDouble(number.get());
            if (Double.isInfinite(value)) {
                position -= number.get().length();
                throw expected("a smaller number");
            }
            return new Expression.Literal(number.get(), value);
        }
        String name = match(NAME).orElseThrow(() -> expected("a number, a symbol or a bracket"));
        if (accept("(")) {
            return call(name);
        }
        if (name.equals("pi")) {
            return new Expression.Literal("π", Math.PI);
        }
        if (!symbols.contains(name)) {
            symbols.add(name);
        }
        return new Expression.Symbol(name, symbols.indexOf(name));
    }

    private Expression call(String name) {
        MathFunction function = Arrays.stream(MathFunction.values())
                .filter(known -> known.name().toLowerCase(Locale.ROOT).equals(name))
                .findFirst()
                .orElseThrow(() -> expected("a known function, not " + name + ","));
        List<Expression> arguments = new ArrayList<>();
        do {
            arguments.add(sum());
        } while (function.takesMany() && accept(","));
        close();
        return new Expression.Call(function, arguments);
    }

    private void close() {
        if (!accept(")")) {
            throw expected("a closing bracket");
        }
    }

    private boolean accept(String characters) {
        skipSpaces();
        boolean found = position < text.length() && characters.indexOf(text.charAt(position)) >= 0;
        if (found) {
            position++;
        }
        return found;
    }

    private Optional<String> match(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        position = matcher.end();
        return Optional.of(matcher.group());
    }

    private void skipSpaces() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
    }

    private IllegalArgumentException expected(String what) {
        return new IllegalArgumentException(
                "Expected " + what + " at character " + (position + 1) + " of \"" + text + "\"");
    }
}
