package org.outfall.singlemodel;

import static org.outfall.api.Reason.because;
import static org.outfall.epa.EpaModels.DAYS_OF_A_YEAR;
import static org.outfall.epa.EpaModels.DAYS_PER_YEAR;

import java.util.List;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.Condition;
import org.outfall.api.Equation;
import org.outfall.api.NumberParameter;
import org.outfall.api.Range;
import org.outfall.api.Remark;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.epa.FacilityEstimates;
import org.outfall.epa.Release;

/** The choice of model, and the inputs that several models share. */
final class Common {
    static final Remark NEUTRAL_DEFAULTS = Remark.ruling(
            "EM-R1",
            "EPA’s models leave the site to the scenario that uses them. On their own, they assume one site, 250 days, the pure chemical as a liquid of"
                    + " 1 kg/L, one drum a day, a continuous process indoors, and the high end of a residue.");

    static final ChoiceParameter<Model> MODEL =
            ChoiceParameter.of("model", "Model", Model.class).required();

    static final Condition OF_A_RELEASE = new Condition(
            "the model is one of a release",
            uses(
                            Model.PENETRATION,
                            Model.MASS_TRANSFER,
                            Model.LOADING,
                            Model.CONTAINER_RESIDUE,
                            Model.EQUIPMENT_RESIDUE,
                            Model.DUST_EMISSION)
                    .test());
    static final Condition OF_AN_EXPOSURE = new Condition(
            "the model is one of an exposure",
            uses(Model.VAPOR_INHALATION, Model.SMALL_VOLUME_DUST, Model.DUST_AT_LIMIT, Model.DERMAL)
                    .test());

    static final NumberParameter DAYS = NumberParameter.of(
                    "operating_days", "Operating days", "TIME_operating", DAYS_PER_YEAR)
            .in(DAYS_OF_A_YEAR)
            .byDefault();
    static final NumberParameter SITES = FacilityEstimates.SITES.byDefault().onlyWhen(OF_A_RELEASE);
    static final NumberParameter FRACTION = NumberParameter.of(
                    "fraction", "Share of the chemical in the material", "F_chem", Unit.FRACTION)
            .in(Range.above(0).upTo(1))
            .onlyWhen(uses(Model.CONTAINER_RESIDUE, Model.SMALL_VOLUME_DUST, Model.DUST_AT_LIMIT, Model.DERMAL))
            .byDefault();

    static final Equation ANNUAL = Release.annual(NEUTRAL_DEFAULTS.citation());

    private Common() {}

    static Condition uses(Model... models) {
        return MODEL.isAnyOf(List.of(models));
    }

    static Worksheet release(Worksheet sheet) {
        return sheet.part("release", "Release");
    }

    static Release everyDay(Worksheet part, Value daily) {
        return Release.of(part, ANNUAL, daily, operatingDays(part), part.value(SITES));
    }

    static Value operatingDays(Worksheet part) {
        return part.choose(
                Release.DAYS,
                part.value(DAYS),
                because("It occurs on every operating day.", NEUTRAL_DEFAULTS.citation()));
    }

    static void conclude(Worksheet sheet, Release release) {
        sheet.conclude(
                "Each site releases {} on {}. That is {} from {}.",
                release.daily(),
                release.days(),
                release.annual(),
                sheet.value(SITES));
        sheet.headline("Daily release", release.daily());
        sheet.headline("Annual release, all sites", release.annual());
    }
}
