package org.outfall.charm;

import static org.outfall.charm.Publication.MG_PER_L;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.Condition;
import org.outfall.api.NumberParameter;
import org.outfall.api.Option;
import org.outfall.api.ParameterGroup;
import org.outfall.api.Range;
import org.outfall.api.Unit;
import org.outfall.api.Worksheet;

/** How the product is used, and how much of it. */
final class Use {
    static final Option RISK = Option.of("risk", "Risk, at your site");
    static final Option OIL_PLATFORM = Option.of("oil", "Oil");
    static final Option IN_TOTAL = Option.of("total", "All the produced fluid");
    static final Option IN_WATER = Option.of("water", "The produced water");
    static final Option TOP_SECTION = Option.of("17.5", "17½ inches");
    static final Option WATER_BASED = Option.of("water_based", "Water-based");

    static final ChoiceParameter<Application> APPLICATION =
            ChoiceParameter.of("application", "Application", Application.class).required();
    static final ChoiceParameter<Option> ASSESSMENT = ChoiceParameter.of(
                    "assessment", "Assessment", List.of(Option.of("hazard", "Hazard, on the reference platform"), RISK))
            .help("Hazard compares products. Risk takes a real site’s data.")
            .byDefault();

    static final Condition AT_A_SITE = ASSESSMENT.is(RISK);
    static final Condition IN_PRODUCED_WATER = when("it leaves in produced water", Application::leavesInProducedWater);
    static final Condition IN_MUD = APPLICATION.is(Application.DRILLING);
    static final Condition IN_BATCHES =
            when("it is for cementing, cleaning, completion, a squeeze or a hydrotest", Application::isBatchwise);
    static final Condition REACHES_SEDIMENT =
            when("it is for production, injection or drilling", application -> !application.isBatchwise());

    static final ChoiceParameter<Option> PLATFORM = ChoiceParameter.of(
                    "platform", "Platform", List.of(OIL_PLATFORM, Option.of("gas", "Gas")))
            .byDefault()
            .onlyWhen(IN_PRODUCED_WATER);
    static final NumberParameter DOSE = NumberParameter.of("dose", "Dose of the product", "C_dose", MG_PER_L)
            .in(Range.above(0))
            .unitSpelled("ppm")
            .help("In the fluid that it is added to. For a squeeze, in the solution as it is pumped.")
            .required()
            .onlyWhen(when("it is not for drilling", application -> application != Application.DRILLING));
    static final ChoiceParameter<Option> DOSE_BASIS = ChoiceParameter.of(
                    "dose_basis",
                    "The dose is measured in",
                    List.of(IN_TOTAL, IN_WATER, Option.of("oil", "The oil or condensate")))
            .byDefault()
            .onlyWhen(APPLICATION.is(Application.PRODUCTION));
    static final ChoiceParameter<Option> MUD = ChoiceParameter.of(
                    "mud_type",
                    "Mud",
                    List.of(WATER_BASED, Option.of("oil_based", "Oil-based"), Option.of("synthetic", "Synthetic")))
            .byDefault()
            .onlyWhen(IN_MUD);
    static final ChoiceParameter<Option> SECTION = ChoiceParameter.of(
                    "section",
                    "Section of the well",
                    List.of(TOP_SECTION, Option.of("12.25", "12¼ inches"), Option.of("8.5", "8½ inches")))
            .help("For any other size, the guide uses 12¼.")
            .byDefault()
            .onlyWhen(IN_MUD);
    static final NumberParameter MUD_DOSE = NumberParameter.of(
                    "mud_dose_ppb", "Dose in the mud", "X_ppb", Unit.of("lb/bbl"))
            .in(Range.above(0))
            .unitSpelled("ppb")
            .help("Pounds per barrel. Give this, or the share by weight.")
            .onlyWhen(IN_MUD);
    static final NumberParameter MUD_SHARE = NumberParameter.of(
                    "mud_weight_fraction", "Share of the mud by weight", "Wt", Unit.FRACTION)
            .in(Range.above(0).upTo(1))
            .onlyWhen(IN_MUD);

    static final ParameterGroup GROUP = ParameterGroup.inputs(
            "Use", APPLICATION, ASSESSMENT, PLATFORM, DOSE, DOSE_BASIS, MUD, SECTION, MUD_DOSE, MUD_SHARE);

    private Use() {}

    static Condition when(String description, Predicate<Application> test) {
        return new Condition(
                description,
                APPLICATION
                        .isAnyOf(
                                Arrays.stream(Application.values()).filter(test).toList())
                        .test());
    }

    static Application application(Worksheet sheet) {
        return sheet.choice(APPLICATION).option();
    }

    static boolean isRisk(Worksheet sheet) {
        return sheet.choice(ASSESSMENT).is(RISK);
    }

    /** The parameter that holds the dose. */
    static NumberParameter dose(Worksheet sheet) {
        return application(sheet) != Application.DRILLING ? DOSE : sheet.isEntered(MUD_SHARE) ? MUD_SHARE : MUD_DOSE;
    }

    /** Refuses a mud with no dose or two, and tells whether it has one. */
    static boolean hasOneDose(Worksheet sheet) {
        boolean sound =
                application(sheet) != Application.DRILLING || sheet.isEntered(MUD_DOSE) != sheet.isEntered(MUD_SHARE);
        if (!sound) {
            sheet.refuse(
                    MUD_DOSE,
                    "Give the dose in pounds per barrel, or its share of the mud by weight (mud_weight_fraction), and not both.");
        }
        return sound;
    }
}
