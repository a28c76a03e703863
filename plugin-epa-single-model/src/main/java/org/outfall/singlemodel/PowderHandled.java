package org.outfall.singlemodel;

import static org.outfall.epa.EpaModels.KG_PER_SITE_DAY;
import static org.outfall.epa.EpaModels.REFERENCE;

import java.util.List;
import org.outfall.api.Choice;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.Citation;
import org.outfall.api.Equation;
import org.outfall.api.NumberParameter;
import org.outfall.api.Option;
import org.outfall.api.Range;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** Table B-8: the powder that one worker handles in a shift. */
final class PowderHandled {
    private static final Option KNOWN = Option.of("known", "The amount in a shift is known");
    private static final Option CONTAINERS = Option.of("containers", "Filling, emptying or cleaning containers");
    private static final Option BATCHES = Option.of("batches", "Work on a batch process");
    private static final Option CONTINUOUS = Option.of("continuous", "Work on a continuous process");
    private static final Unit KG = Unit.of("kg");

    static final ChoiceParameter<Option> HANDLING = ChoiceParameter.of(
                    "handling", "How the powder is handled", List.of(KNOWN, CONTAINERS, BATCHES, CONTINUOUS))
            .byDefault()
            .onlyWhen(ExposureModels.OF_DUST);
    static final NumberParameter PER_SHIFT = when(
            NumberParameter.of("handled_per_shift", "Powder that a worker handles in a shift", "Q_shift", KG), KNOWN);
    static final NumberParameter EACH = when(
            NumberParameter.of("powder_each", "Powder in one container or batch", "Q_each", KG)
                    .help("For cleaning, the residue in one container."),
            CONTAINERS,
            BATCHES);
    static final NumberParameter COUNT = when(
            NumberParameter.of("count_per_shift", "Containers or batches in a shift", "N_each", Unit.NONE)
                    .in(Range.above(0)),
            CONTAINERS,
            BATCHES);
    static final NumberParameter THROUGHPUT = when(
            NumberParameter.of("powder_per_day", "Powder processed in a day", "Q_day", KG_PER_SITE_DAY), CONTINUOUS);
    static final NumberParameter SITE_SHIFTS = when(
            NumberParameter.of("site_shifts", "Shifts of the site in a day", "N_site_shifts", Unit.of("shifts/day"))
                    .in(Range.atLeast(1)),
            CONTINUOUS);

    private static final Citation TABLE = REFERENCE.at("Table B-8");
    private static final Equation IN_CONTAINERS = PER_SHIFT.quantity().is("Q_each * N_each", TABLE);
    private static final Equation IN_BATCHES = PER_SHIFT.quantity().is("Q_each * max(1, N_each)", TABLE);
    private static final Equation IN_FLOW = PER_SHIFT.quantity().is("Q_day / N_site_shifts", TABLE);

    static final List<Equation> EQUATIONS = List.of(IN_CONTAINERS, IN_BATCHES, IN_FLOW);

    private PowderHandled() {}

    private static NumberParameter when(NumberParameter parameter, Option... ways) {
        return parameter.required().onlyWhen(ExposureModels.OF_DUST.and(HANDLING.isAnyOf(List.of(ways))));
    }

    static Value of(Worksheet sheet) {
        Choice<Option> handling = sheet.choice(HANDLING);
        if (handling.is(KNOWN)) {
            return sheet.value(PER_SHIFT);
        }
        Worksheet part = sheet.part("powder", "Powder");
        return handling.is(CONTINUOUS)
                ? part.compute(IN_FLOW, sheet.value(THROUGHPUT), sheet.value(SITE_SHIFTS))
                : part.compute(
                        handling.is(BATCHES) ? IN_BATCHES : IN_CONTAINERS, sheet.value(EACH), sheet.value(COUNT));
    }
}
