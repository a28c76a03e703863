package org.outfall.charm;

import static org.outfall.api.Reason.because;
import static org.outfall.charm.Publication.GUIDE;
import static org.outfall.charm.Publication.MG_PER_L;
import static org.outfall.charm.Publication.WHOSE_TESTS;

import java.util.List;
import org.outfall.api.Equation;
import org.outfall.api.NumberParameter;
import org.outfall.api.Quantity;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** A substance's quotients: PEC over PNEC in each compartment, and the higher of them with its 90% interval. */
record Quotients(
        Substance substance, Value quotient, Value low, Value high, boolean bySediment, Toxicity.Tests deciding) {
    static final Quantity OF_SUBSTANCE = Quantity.of("quotient", "Quotient", "Q", Unit.NONE);
    static final NumberParameter ACUTE_FACTOR =
            Publication.constant("acute_factor", "Acute PNEC over chronic PNEC", "x_acute", Unit.NONE);

    private static final Quantity PELAGIC =
            Quantity.of("pnec_pelagic", "Chronic PNEC in water", "PNEC_pelagic", MG_PER_L);
    private static final Quantity IN_WATER = Quantity.of("quotient_water", "Quotient in water", "Q_water", Unit.NONE);
    private static final Quantity SPREAD = Quantity.of("spread", "Factor of the 90% interval", "k", Unit.NONE);

    private static final Equation ACUTE = Quantity.of("pnec_acute", "Acute PNEC in water", "PNEC_acute", MG_PER_L)
            .is("x_acute * PNEC_pelagic", GUIDE.at("note to Table 2"));
    private static final Equation CONTINUOUS = IN_WATER.is("PEC_water / PNEC_pelagic", GUIDE.at("section 5.1.2"));
    private static final Equation BATCHWISE = IN_WATER.is("PEC_water / PNEC_acute", GUIDE.at("sections 5.3 and 5.4"));
    private static final Equation BOTH =
            IN_WATER.is("max(PEC_water / PNEC_pelagic, PEC_batch / PNEC_acute)", GUIDE.at("Scheme 8"));
    private static final Equation HIGHER = OF_SUBSTANCE.is("max(Q_water, Q_sediment)", GUIDE.at("section 5.1.4"));
    private static final Equation LOW = Quantity.of("quotient_low", "Low end of the 90% interval", "Q_low", Unit.NONE)
            .is("Q / k", GUIDE.at("section 6"));
    private static final Equation HIGH = Quantity.of(
                    "quotient_high", "High end of the 90% interval", "Q_high", Unit.NONE)
            .is("Q * k", GUIDE.at("section 6"));

    static final List<Equation> EQUATIONS = List.of(ACUTE, CONTINUOUS, BATCHWISE, BOTH, HIGHER, LOW, HIGH);

    static Quotients of(Worksheet sheet, Substance substance, Toxicity toxicity) {
        Worksheet part = substance.part();
        Application application = Use.application(sheet);
        Toxicity.Tests inWater = toxicity.pelagic(substance);
        Toxicity.Tests inSediment = toxicity.benthic(substance);
        Water water = Water.of(sheet, substance);
        Value pelagic = part.choose(
                PELAGIC,
                Pnec.inWater(inWater),
                because("From the tests of: " + inWater.owner() + ".", WHOSE_TESTS.citation()));
        Value ofWater = inWater(part, water, pelagic);
        Value quotient = application.isBatchwise()
                ? part.choose(
                        OF_SUBSTANCE,
                        ofWater,
                        because("A batch passes too quickly to reach the sediment.", GUIDE.at("section 3.2.1")))
                : part.compute(HIGHER, ofWater, Sediment.quotient(sheet, substance, water, pelagic, inSediment));

        boolean bySediment = quotient.isPresent() && quotient.isAbove(ofWater);
        boolean wide = bySediment && application == Application.DRILLING;
        if (wide && inSediment.all().isEmpty()) {
            part.note("The sediment PNEC of " + substance.name()
                    + " is extrapolated from water, so its interval is wider than shown (section 6.2).");
        }
        Value spread =
                part.row("intervals", wide ? "drilling_sediment" : "usual").value("factor", SPREAD);
        return new Quotients(
                substance,
                quotient,
                part.compute(LOW, quotient, spread),
                part.compute(HIGH, quotient, spread),
                bySediment,
                bySediment && !inSediment.all().isEmpty() ? inSediment : inWater);
    }

    private static Value inWater(Worksheet part, Water water, Value pelagic) {
        if (water.batch().isEmpty()) {
            return part.compute(CONTINUOUS, water.continuous().orElseThrow(), pelagic);
        }
        Value acute = part.compute(ACUTE, part.value(ACUTE_FACTOR), pelagic);
        return water.continuous().isEmpty()
                ? part.compute(BATCHWISE, water.batch().get(), acute)
                : part.compute(
                        BOTH, water.continuous().get(), pelagic, water.batch().get(), acute);
    }
}
