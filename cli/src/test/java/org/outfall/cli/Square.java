package org.outfall.cli;

import java.util.List;
import org.outfall.api.Equation;
import org.outfall.api.Method;
import org.outfall.api.NumberParameter;
import org.outfall.api.ParameterGroup;
import org.outfall.api.Quantity;
import org.outfall.api.Reference;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** An invented method, which throws an exception for a side of 13 m and an error for one of 14 m. */
public final class Square implements Method {
    private static final Reference BOOK = new Reference("Geometry", "An invented textbook.");
    private static final NumberParameter SIDE =
            NumberParameter.of("side", "Side", "s", Unit.of("m")).required();
    private static final Equation AREA =
            Quantity.of("area", "Area", "A", Unit.of("m²")).is("s^2", BOOK.at("p. 1"));

    @Override
    public String id() {
        return "square";
    }

    @Override
    public String title() {
        return "Area of a square";
    }

    @Override
    public String question() {
        return "How large is it?";
    }

    @Override
    public List<String> scope() {
        return List.of();
    }

    @Override
    public List<Reference> references() {
        return List.of(BOOK);
    }

    @Override
    public List<ParameterGroup> parameters() {
        return List.of(ParameterGroup.inputs("Square", SIDE));
    }

    @Override
    public List<Equation> equations() {
        return List.of(AREA);
    }

    @Override
    public List<String> defaultsVersions() {
        return List.of("first");
    }

    @Override
    public List<String> examples() {
        return List.of();
    }

    @Override
    public void calculate(Worksheet sheet) {
        Value side = sheet.value(SIDE);
        if (side.number() == 13) {
            throw new IllegalStateException("Unlucky");
        }
        if (side.number() == 14) {
            throw new AssertionError("Unreachable");
        }
        sheet.conclude("It covers {}.", sheet.compute(AREA, side));
    }
}
