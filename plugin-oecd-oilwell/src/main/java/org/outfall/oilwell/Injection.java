package org.outfall.oilwell;

import static org.outfall.api.Reason.because;
import static org.outfall.oilwell.Inputs.CONCERN;
import static org.outfall.oilwell.Inputs.FUNCTION;
import static org.outfall.oilwell.Inputs.INJECTION_CONCENTRATION;
import static org.outfall.oilwell.Inputs.MEDIUM;
import static org.outfall.oilwell.Publication.ESD;

import org.outfall.api.Choice;
import org.outfall.api.Citation;
import org.outfall.api.DefaultsRow;
import org.outfall.api.Named;
import org.outfall.api.Option;
import org.outfall.api.Text;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** Section 3.4: the default injection concentration and its medium. */
final class Injection {
    private static final String BY_FUNCTION = "injection";
    private static final Named SOLUBILITY = Named.of("solubility_class", "Branch of Figure 3-1");
    private static final Named CONFIRMED = Named.of("figure_confirmed", "The text confirms this cell of Figure 3-1");

    private static final Option OIL_SOLUBLE = Option.of("oil_soluble", "Oil-soluble");
    private static final Option WATER_SOLUBLE = Option.of("water_soluble", "Water-soluble");
    private static final Option UNKNOWN = Option.of("unknown", "Solubility unknown");

    private Injection() {}

    static boolean needsFigure(Worksheet sheet) {
        return sheet.find(BY_FUNCTION, sheet.choice(FUNCTION)).isEmpty()
                && !(sheet.isEntered(INJECTION_CONCENTRATION) && sheet.isEntered(MEDIUM));
    }

    static Value concentration(Worksheet sheet) {
        DefaultsRow row = row(sheet);
        sheet.entered(MEDIUM).ifPresent(medium -> {
            Text published = row.text("medium", Named.of("published_medium", "Medium of the default concentration"));
            if (!published.value().equals(medium.value())) {
                sheet.warn("The default injection concentration is one in " + published.value()
                        + ", but it is applied to " + medium.value() + " as entered. Give the concentration as well.");
            }
        });
        return row.value("concentration", INJECTION_CONCENTRATION.quantity());
    }

    static Choice<Medium> medium(Worksheet sheet) {
        Choice<Medium> medium = row(sheet).choice("medium", MEDIUM);
        if (sheet.isEntered(INJECTION_CONCENTRATION)) {
            sheet.note("The injection concentration that was entered is taken to be one in " + medium.value()
                    + ", the default medium for this chemical.");
        }
        return medium;
    }

    private static DefaultsRow row(Worksheet sheet) {
        return sheet.find(BY_FUNCTION, sheet.choice(FUNCTION)).orElseGet(() -> figure(sheet));
    }

    private static DefaultsRow figure(Worksheet sheet) {
        DefaultsRow cell = sheet.lookUp("figure_3_1", solubility(sheet), sheet.choice(CONCERN));
        sheet.mention(Publication.FIGURE_3_1);
        if (cell.text("confirmed", CONFIRMED).value().equals("no")) {
            sheet.note("The default for injection comes from a cell of Figure 3-1 that we rebuilt from the figure’s"
                    + " footnote, and that the publication’s text does not confirm (ruling OW-R1).");
        }
        return cell;
    }

    private static Choice<Option> solubility(Worksheet sheet) {
        Citation footnote = ESD.at("Figure 3-1, footnote 2");
        Choice<ChemicalFunction> function = sheet.choice(FUNCTION);
        String unlisted = "Tables 3-3 and 3-4 do not list the function, and ";
        Value kow = Kow.of(sheet).orElse(null);
        if (kow == null) {
            return sheet.decide(SOLUBILITY, UNKNOWN, because(unlisted + "no Kow is given.", footnote, function));
        }
        return kow.isAbove(1)
                ? sheet.decide(SOLUBILITY, OIL_SOLUBLE, because(unlisted + "Kow is above 1.", footnote, function, kow))
                : sheet.decide(
                        SOLUBILITY, WATER_SOLUBLE, because(unlisted + "Kow is 1 or less.", footnote, function, kow));
    }
}
