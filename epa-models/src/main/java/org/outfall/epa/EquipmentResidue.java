package org.outfall.epa;

import static org.outfall.api.Reason.because;
import static org.outfall.epa.EpaModels.KG_PER_SITE_DAY;
import static org.outfall.epa.EpaModels.REFERENCE;

import java.util.List;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.Citation;
import org.outfall.api.Equation;
import org.outfall.api.NumberParameter;
import org.outfall.api.Option;
import org.outfall.api.Quantity;
import org.outfall.api.Reason;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** The Single and Multiple Process Vessel Residual Models: what is rinsed out of emptied equipment. */
public final class EquipmentResidue {
    /** The equipment of Table B-5. */
    public static final ChoiceParameter<Option> EQUIPMENT = ChoiceParameter.of(
                    "equipment",
                    "Equipment",
                    List.of(
                            Option.of("multiple_vessels", "Several vessels and their lines"),
                            Option.of("single_pumped", "One vessel, pumped"),
                            Option.of("single_drained", "One vessel, drained by gravity")))
            .byDefault();

    /** The share of its contents that stays in the equipment. */
    public static final NumberParameter RESIDUE_FRACTION = NumberParameter.of(
                    "equipment_residue_fraction", "Share left in the equipment", "F_equip", Unit.FRACTION)
            .byDefault("equipment_residue", "residue_high", EQUIPMENT);

    private static final Citation TABLE = REFERENCE.at("Table B-6");
    private static final Equation RESIDUE = Release.DAILY.is("Q_capacity * F_equip", REFERENCE.at("Eq. B-12"));
    private static final Quantity CAPACITY =
            Quantity.of("capacity", "Chemical in the equipment in a day", "Q_capacity", KG_PER_SITE_DAY);
    private static final Equation ONE_BATCH = CAPACITY.is("Q_batch", TABLE);
    private static final Equation SEVERAL_BATCHES = CAPACITY.is("Q_batch * N_batches / TIME_operating", TABLE);

    /** The equation that {@link #daily} uses. */
    public static final List<Equation> EQUATIONS = List.of(RESIDUE);

    /** The further equations that {@link #ofBatches} may use. */
    public static final List<Equation> BATCH_EQUATIONS = List.of(ONE_BATCH, SEVERAL_BATCHES);

    private EquipmentResidue() {}

    /** Records as {@code daily} the residue of equipment that held this much of the chemical, in kg/site-day. */
    public static Value daily(Worksheet part, Value capacity, Value fraction) {
        return daily(part, RESIDUE.citation(), capacity, fraction);
    }

    /** The same, citing the place where a scenario states the equation. */
    public static Value daily(Worksheet part, Citation citation, Value capacity, Value fraction) {
        return part.compute(RESIDUE.citing(citation), capacity.as("Q_capacity"), fraction.as("F_equip"));
    }

    /**
     * Records the release of a batch process that is cleaned after each batch.
     *
     * @param annual from {@link Release#annual(Citation)}
     * @param batch the chemical in one batch, in kg
     * @param batches at one site in a year, as a whole number
     */
    public static Release ofBatches(
            Worksheet part, Equation annual, Value batch, Value batches, Value days, Value sites) {
        Value fraction = part.value(RESIDUE_FRACTION);
        if (batches.isBelow(days)) {
            Reason reason = because("There is less than one batch a day.", TABLE, batches, days);
            Value daily = daily(part, part.compute(ONE_BATCH, reason, batch.as("Q_batch")), fraction);
            return Release.of(part, annual, daily, part.compute(Release.WHOLE_DAYS, batches.as("N_events")), sites);
        }
        Reason reason = because("At least one batch is run on each operating day.", TABLE, batches, days);
        Value capacity = part.compute(
                SEVERAL_BATCHES, reason, batch.as("Q_batch"), batches.as("N_batches"), days.as("TIME_operating"));
        return Release.of(
                part, annual, daily(part, capacity, fraction), part.choose(Release.DAYS, days, reason), sites);
    }
}
