package org.outfall.epa;

import static org.outfall.api.Reason.because;
import static org.outfall.epa.EpaModels.MG_PER_DAY;
import static org.outfall.epa.EpaModels.REFERENCE;

import org.outfall.api.Choice;
import org.outfall.api.DefaultsRow;
import org.outfall.api.Named;
import org.outfall.api.Option;
import org.outfall.api.Quantity;
import org.outfall.api.Text;
import org.outfall.api.Worksheet;

/** The materials of Table B-10, whose dermal exposure EPA assesses in words. */
public enum DermalCategory implements Option {
    CORROSIVE("Corrosive: pH above 12 or below 2"),
    HOT("Hotter than 60 °C"),
    CAST_SOLID("A cast solid, such as pellets"),
    DRY_COATING("A dry coating"),
    GAS("A gas or vapour");

    private final String label;

    DermalCategory(String label) {
        this.label = label;
    }

    @Override
    public String label() {
        return label;
    }

    /** Records {@code assessment} on a part, and {@code dermal_high} with no number and a finding. */
    public static Text assess(Worksheet part, Choice<DermalCategory> category) {
        DefaultsRow row = part.lookUp("dermal_categories", category);
        Text assessment = row.text("assessment", Named.of("assessment", "Dermal assessment"));
        Text remark = row.text("remark", Named.of("remark", "Remark"));
        part.notApplicable(
                Quantity.of("dermal_high", "Dermal exposure", "EXP_dermal", MG_PER_DAY),
                because(
                        "EPA gives no figure here: dermal exposure is " + assessment.value() + ". " + remark.value(),
                        REFERENCE.at("Table B-10"),
                        category));
        return assessment;
    }
}
