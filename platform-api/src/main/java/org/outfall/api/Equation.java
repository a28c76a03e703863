package org.outfall.api;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A formula, its unit and its citation. The one object computes the number and prints the working.
 *
 * @param isEmpirical true if its constants have units of their own, so that its units cannot be checked
 */
public record Equation(Quantity quantity, Formula formula, Citation citation, boolean isEmpirical) {
    /** An equation whose units are consistent. */
    public Equation(Quantity quantity, Formula formula, Citation citation) {
        this(quantity, formula, citation, false);
    }

    /** The equations of several sections or models, each once, for {@link Method#equations}. */
    @SafeVarargs
    public static List<Equation> all(List<Equation>... lists) {
        Set<Equation> all = new LinkedHashSet<>();
        for (List<Equation> list : lists) {
            all.addAll(list);
        }
        return List.copyOf(all);
    }

    /** The same formula under another id and label, for an equation that one part uses twice. */
    public Equation named(String id, String label) {
        return new Equation(
                new Quantity(id, label, quantity.symbol(), quantity.unit()), formula, citation, isEmpirical);
    }

    /** The same equation, as another publication states it. */
    public Equation citing(Citation other) {
        return new Equation(quantity, formula, other, isEmpirical);
    }

    /** Declares that it holds only for numbers in the stated units, as a fitted equation does. */
    public Equation empirical() {
        return new Equation(quantity, formula, citation, true);
    }
}
