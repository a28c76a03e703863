package org.outfall.sumps;

import static org.outfall.api.Reason.because;
import static org.outfall.sumps.Inputs.API_GRAVITY;
import static org.outfall.sumps.Inputs.AREA;
import static org.outfall.sumps.Inputs.CONTROL_EFFICIENCY;
import static org.outfall.sumps.Inputs.EMERGENCY;
import static org.outfall.sumps.Inputs.FACTOR_UNIT;
import static org.outfall.sumps.Inputs.LIGHT_FROM;
import static org.outfall.sumps.Inputs.NAME;
import static org.outfall.sumps.Inputs.SERVICE;
import static org.outfall.sumps.Inputs.TYPE;
import static org.outfall.sumps.Publication.CARB;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outfall.api.Choice;
import org.outfall.api.Equation;
import org.outfall.api.Named;
import org.outfall.api.Quantity;
import org.outfall.api.Text;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.api.YesNo;

/** The emissions of one sump: its area times the factor for its type and its crude. */
final class Sump {
    private static final Named CRUDE = Named.of("crude", "Crude");
    private static final Quantity FACTOR = Quantity.of("emission_factor", "Emission factor", "EF", FACTOR_UNIT);
    private static final Quantity EMERGENCY_FACTOR =
            Quantity.of("emergency_factor", "ROG factor, emergency sump", "EF_emergency", FACTOR_UNIT);

    private static final Equation OPEN = Emissions.ROG_DAILY.is("A * EF", CARB.at("methods and sources"));
    private static final Equation COVERED =
            Emissions.ROG_DAILY.is("A * EF * (1 - CE)", Publication.CONTROLS.citation());

    static final List<Equation> EQUATIONS = List.of(OPEN, COVERED);

    private Sump() {}

    /** Empty for a row that is not a sump. */
    static Optional<Source> of(Worksheet row, Gazetteer places, Emissions.Factors factors) {
        Value area = row.entered(AREA).orElse(null);
        if (area == null) {
            row.notApplicable(
                    Emissions.ROG_DAILY,
                    because("With no area given, this is not counted as a sump.", CARB.at("assumption 4")));
            return Optional.empty();
        }
        Gazetteer.Site site = places.site(row);
        Emissions emissions = Emissions.fromDailyRog(row, dailyRog(row, area), factors);
        String name = row.entered(NAME).map(Text::value).orElse("Unnamed sump");
        return Optional.of(new Source(name, places.facility(row), site, area, emissions));
    }

    private static Value dailyRog(Worksheet row, Value area) {
        Value factor = factor(row);
        Value control = row.value(CONTROL_EFFICIENCY);
        if (control.is(0)) {
            return row.compute(OPEN, area, factor);
        }
        row.note(
                "A control efficiency lowers the estimate. That is Outfall’s addition, and not part of CARB’s method.");
        return row.compute(COVERED, area, factor, control);
    }

    private static Value factor(Worksheet row) {
        Choice<YesNo> emergency = row.choice(EMERGENCY);
        if (emergency.is(YesNo.YES)) {
            String why = "An emergency sump is taken to emit nothing.";
            row.note(why);
            return row.choose(FACTOR, row.constant(EMERGENCY_FACTOR), because(why, CARB.at("assumption 6"), emergency));
        }
        Choice<SumpType> type = row.choice(TYPE);
        if (type.is(SumpType.PRIMARY)) {
            row.note(
                    "The publication reports that no primary sumps operate in California. Its factor for them is applied.");
        }
        Choice<Service> crude = crude(row);
        return row.choose(
                FACTOR,
                row.value(Inputs.factor(crude.option(), type.option())),
                because(
                        "The factor is the one for this crude and this type of sump.",
                        CARB.at("Table I"),
                        crude,
                        type));
    }

    private static Choice<Service> crude(Worksheet row) {
        Choice<Service> stated = row.entered(SERVICE).orElse(null);
        Value gravity = row.entered(API_GRAVITY).orElse(null);
        if (gravity != null) {
            return byGravity(row, gravity, stated);
        }
        if (stated != null) {
            return row.decide(
                    CRUDE,
                    stated.option(),
                    because(
                            "With no gravity, the stated service decides.",
                            Publication.GRAVITY_WINS.citation(),
                            stated));
        }
        String why = "With no gravity and no service given, the crude is taken to be heavy.";
        row.note(why);
        return row.decide(CRUDE, Service.HEAVY, because(why, CARB.at("assumption 3")));
    }

    private static Choice<Service> byGravity(Worksheet row, Value gravity, @Nullable Choice<Service> stated) {
        Value threshold = row.value(LIGHT_FROM);
        Service crude = gravity.isBelow(threshold) ? Service.HEAVY : Service.LIGHT;
        if (stated != null && !stated.is(crude)) {
            row.warn("The service is given as " + stated.value() + ", but the API gravity is that of " + crude.id()
                    + " crude. The gravity is used.");
            row.mention(Publication.GRAVITY_WINS);
        }
        String why = crude == Service.LIGHT
                ? "The gravity is at or above the threshold."
                : "The gravity is below the threshold.";
        return row.decide(CRUDE, crude, because(why, CARB.at("methods and sources"), gravity, threshold));
    }
}
