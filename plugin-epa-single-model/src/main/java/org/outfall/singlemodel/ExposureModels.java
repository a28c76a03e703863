package org.outfall.singlemodel;

import static org.outfall.epa.EpaModels.HOURS_OF_A_DAY;
import static org.outfall.epa.EpaModels.HOURS_PER_DAY;
import static org.outfall.singlemodel.Common.DAYS;
import static org.outfall.singlemodel.Common.FRACTION;
import static org.outfall.singlemodel.Common.MODEL;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.outfall.api.Chart;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.Condition;
import org.outfall.api.NumberParameter;
import org.outfall.api.Option;
import org.outfall.api.ParameterGroup;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.epa.DermalCategory;
import org.outfall.epa.DermalContact;
import org.outfall.epa.Dose;
import org.outfall.epa.DustInhalation;
import org.outfall.epa.Estimates;
import org.outfall.epa.Exposure;
import org.outfall.epa.Setting;
import org.outfall.epa.Vapor;
import org.outfall.epa.VaporInhalation;
import org.outfall.epa.Workers;

/** The models of what a worker breathes or gets on the skin, each with its doses. */
final class ExposureModels {
    private static final Option ONE_HAND = Option.of("one_hand", "One hand, with a liquid");
    private static final Option TWO_HANDS = Option.of("two_hands", "Two hands, with a liquid");
    private static final Option IMMERSION = Option.of("immersion", "Two hands, immersed");
    private static final Option SOLIDS = Option.of("solids", "Two hands, with a solid");
    private static final Option SURFACES = Option.of("container_surfaces", "Two hands, with bags of a solid");
    private static final Option QUALITATIVE = Option.of("qualitative", "A material that is assessed in words");

    static final Condition OF_VAPOR = MODEL.is(Model.VAPOR_INHALATION);
    static final Condition OF_DUST = Common.uses(Model.SMALL_VOLUME_DUST, Model.DUST_AT_LIMIT);

    static final NumberParameter RATE = NumberParameter.of(
                    "generation_rate", "Vapour generation rate", "G", Unit.of("g/s"))
            .help("Measured, or from one of the three models of vapour.")
            .required()
            .onlyWhen(OF_VAPOR);
    static final NumberParameter HOURS = NumberParameter.of(
                    "exposure_hours", "Hours of the activity", "TIME_activity", HOURS_PER_DAY)
            .in(HOURS_OF_A_DAY)
            .required()
            .onlyWhen(OF_VAPOR);
    static final ChoiceParameter<Setting> SETTING = ChoiceParameter.of("setting", "Where it is done", Setting.class)
            .byDefault()
            .onlyWhen(OF_VAPOR);

    static final ChoiceParameter<Option> CONTACT = ChoiceParameter.of(
                    "contact",
                    "Kind of contact",
                    List.of(ONE_HAND, TWO_HANDS, IMMERSION, SOLIDS, SURFACES, QUALITATIVE))
            .required()
            .onlyWhen(MODEL.is(Model.DERMAL));
    static final ChoiceParameter<DermalCategory> CATEGORY = ChoiceParameter.of(
                    "dermal_category", "Material", DermalCategory.class)
            .required()
            .onlyWhen(CONTACT.is(QUALITATIVE));

    private static final Condition WETTED = CONTACT.isAnyOf(List.of(ONE_HAND, TWO_HANDS));

    static final ParameterGroup SKIN = ParameterGroup.defaults(
            "Skin",
            DermalContact.ONE_HAND.onlyWhen(CONTACT.is(ONE_HAND)),
            DermalContact.TWO_HANDS.onlyWhen(CONTACT.isAnyOf(List.of(TWO_HANDS, IMMERSION))),
            DermalContact.LOADING_LOW.onlyWhen(WETTED),
            DermalContact.LOADING_HIGH.onlyWhen(WETTED),
            DermalContact.IMMERSION_LOW.onlyWhen(CONTACT.is(IMMERSION)),
            DermalContact.IMMERSION_HIGH.onlyWhen(CONTACT.is(IMMERSION)),
            DermalContact.FROM_SOLIDS.onlyWhen(CONTACT.is(SOLIDS)),
            DermalContact.FROM_CONTAINER_SURFACES.onlyWhen(CONTACT.is(SURFACES)),
            DermalContact.CONTACTS.onlyWhen(MODEL.is(Model.DERMAL)));

    private static final Map<Option, BiFunction<Worksheet, Value, DermalContact>> DERMAL_MODELS = Map.of(
            ONE_HAND,
            DermalContact::oneHand,
            TWO_HANDS,
            DermalContact::twoHands,
            IMMERSION,
            DermalContact::immersion,
            SOLIDS,
            DermalContact::solids,
            SURFACES,
            DermalContact::containerSurfaces);

    private ExposureModels() {}

    private static Worksheet exposure(Worksheet sheet) {
        return sheet.part("exposure", "Exposure");
    }

    static void vapor(Worksheet sheet) {
        Vapor vapor = Vapor.withKnownRate(sheet);
        Value saturation = VaporInhalation.saturation(sheet, vapor);
        conclude(
                sheet,
                Exposure.routes(
                        "inhaled",
                        "vapour",
                        VaporInhalation.of(
                                exposure(sheet),
                                vapor,
                                saturation,
                                Estimates.both(sheet.value(RATE)),
                                sheet.choice(SETTING).option(),
                                sheet.value(HOURS))));
    }

    static void smallVolume(Worksheet sheet) {
        conclude(
                sheet,
                Exposure.routes(
                        "dust",
                        "dust",
                        DustInhalation.smallVolume(
                                exposure(sheet),
                                PowderHandled.of(sheet),
                                sheet.value(DustInhalation.SHIFTS),
                                sheet.value(FRACTION))));
    }

    static void atLimit(Worksheet sheet) {
        conclude(
                sheet,
                Exposure.routes(
                        "dust",
                        "dust",
                        DustInhalation.atLimit(exposure(sheet), PowderHandled.of(sheet), sheet.value(FRACTION))));
    }

    static void dermal(Worksheet sheet) {
        BiFunction<Worksheet, Value, DermalContact> model =
                DERMAL_MODELS.get(sheet.choice(CONTACT).option());
        if (model == null) {
            sheet.conclude("Dermal exposure is {}.", DermalCategory.assess(exposure(sheet), sheet.choice(CATEGORY)));
        } else {
            conclude(sheet, model.apply(exposure(sheet), sheet.value(FRACTION)).routes());
        }
    }

    /** The last route is the highest. */
    private static void conclude(Worksheet sheet, List<Exposure.Route> routes) {
        Value days = Workers.days(exposure(sheet), sheet.value(DAYS));
        Dose.record(sheet.section("Doses"), List.of(new Exposure("worker", "A worker", days, routes)));
        Exposure.Route highest = routes.get(routes.size() - 1);
        sheet.conclude("A worker is exposed to up to {} on {} (" + highest.label() + ").", highest.amount(), days);
        sheet.headline("Highest exposure", highest.amount());
        sheet.chart(new Chart.Bars(
                "Exposure",
                routes.stream()
                        .map(route -> new Chart.Bar(route.label(), route.amount()))
                        .toList()));
    }
}
