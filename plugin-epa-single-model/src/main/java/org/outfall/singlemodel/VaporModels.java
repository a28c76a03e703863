package org.outfall.singlemodel;

import static org.outfall.epa.EpaModels.HOURS_OF_A_DAY;
import static org.outfall.epa.EpaModels.HOURS_PER_DAY;
import static org.outfall.epa.EpaModels.REFERENCE;
import static org.outfall.singlemodel.Common.ANNUAL;
import static org.outfall.singlemodel.Common.MODEL;
import static org.outfall.singlemodel.Common.SITES;

import java.util.List;
import java.util.stream.Stream;
import org.outfall.api.Chart;
import org.outfall.api.Choice;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.Condition;
import org.outfall.api.Equation;
import org.outfall.api.NumberParameter;
import org.outfall.api.Option;
import org.outfall.api.Quantity;
import org.outfall.api.Range;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.epa.AirRelease;
import org.outfall.epa.ContainerHandling;
import org.outfall.epa.ContainerResidue;
import org.outfall.epa.Estimates;
import org.outfall.epa.Setting;
import org.outfall.epa.Vapor;
import org.outfall.epa.VaporGeneration;

/** The three models of vapour released to air, with the activities of Table B-1. */
final class VaporModels {
    private static final Option CONTAINERS = Option.of("containers", "Cleaning containers");
    private static final Option CONTINUOUS = Option.of("continuous", "A continuous operation");
    private static final Option BATCH = Option.of("batch", "A batch operation");
    private static final List<Option> TABLED = List.of(
            Option.of("sampling", "Sampling"),
            Option.of("multiple_vessels", "Cleaning several vessels"),
            Option.of("large_vessel", "Cleaning one large vessel"),
            Option.of("small_vessel", "Cleaning one small vessel"));

    static final Condition OF_VAPOR =
            Common.uses(Model.PENETRATION, Model.MASS_TRANSFER, Model.LOADING, Model.VAPOR_INHALATION);
    static final ChoiceParameter<Option> ACTIVITY = ChoiceParameter.of(
                    "activity",
                    "Activity",
                    Stream.of(List.of(CONTAINERS), TABLED, List.of(CONTINUOUS, BATCH))
                            .flatMap(List::stream)
                            .toList())
            .required()
            .onlyWhen(Common.uses(Model.PENETRATION, Model.MASS_TRANSFER));

    static final Condition CLEANS_CONTAINERS = ACTIVITY.is(CONTAINERS);
    static final Condition HANDLES_CONTAINERS = MODEL.is(Model.LOADING).or(CLEANS_CONTAINERS);

    static final NumberParameter PER_DAY = NumberParameter.of(
                    "containers_per_day", "Containers in a day", "N_day", ContainerHandling.PER_DAY)
            .in(Range.atLeast(1).whole())
            .onlyWhen(HANDLES_CONTAINERS)
            .byDefault();
    static final NumberParameter DIAMETER = opening("diameter", "Diameter of the open surface")
            .required()
            .onlyWhen(ACTIVITY.isAnyOf(List.of(CONTINUOUS, BATCH)));
    static final NumberParameter BATCH_HOURS = NumberParameter.of(
                    "batch_hours", "Hours of one batch", "TIME_batch", Unit.of("h"))
            .in(Range.above(0))
            .required()
            .onlyWhen(ACTIVITY.is(BATCH));
    static final NumberParameter BATCHES = NumberParameter.of(
                    "batches_per_day", "Batches in a day", "N_batches", Unit.of("batches/day"))
            .in(Range.above(0))
            .required()
            .onlyWhen(ACTIVITY.is(BATCH));
    static final NumberParameter OPENING_TYPICAL = opening("opening_typical", "Opening, typical")
            .byDefault("vapor_activities", "opening_typical", ACTIVITY)
            .onlyWhen(ACTIVITY.isAnyOf(TABLED));
    static final NumberParameter OPENING_WORST = opening("opening_worst", "Opening, worst case")
            .byDefault("vapor_activities", "opening_worst", ACTIVITY)
            .onlyWhen(ACTIVITY.isAnyOf(TABLED));
    static final NumberParameter HOURS = NumberParameter.of(
                    "activity_hours", "Hours of the activity", "TIME_activity", HOURS_PER_DAY)
            .in(HOURS_OF_A_DAY)
            .byDefault("vapor_activities", "hours", ACTIVITY)
            .onlyWhen(ACTIVITY.isAnyOf(
                    Stream.concat(TABLED.stream(), Stream.of(CONTINUOUS)).toList()));

    private static final Equation HOURS_OF_BATCHES = Quantity.of(
                    "hours", "Hours in a day", "TIME_activity", HOURS_PER_DAY)
            .is("min(TIME_batch * N_batches, 24)", REFERENCE.at("Table B-1"));

    static final List<Equation> EQUATIONS = List.of(HOURS_OF_BATCHES);

    private VaporModels() {}

    private static NumberParameter opening(String id, String label) {
        return NumberParameter.of(id, label, "D", Unit.of("cm")).in(Range.above(0));
    }

    static void openSurface(Worksheet sheet, Setting setting) {
        Vapor vapor = Vapor.of(sheet);
        Worksheet part = Common.release(sheet);
        Choice<Option> activity = sheet.choice(ACTIVITY);
        Estimates diameter;
        Value hours;
        if (activity.is(CONTAINERS)) {
            checkSetting(sheet, setting, ContainerHandling.setting(sheet, sheet.choice(ContainerResidue.CONTAINER)));
            diameter = Estimates.both(sheet.value(ContainerHandling.OPENING));
            hours = handling(part).hours();
        } else if (TABLED.contains(activity.option())) {
            checkSetting(
                    sheet,
                    setting,
                    sheet.lookUp("vapor_activities", activity)
                            .choice("setting", ExposureModels.SETTING)
                            .option());
            diameter = Estimates.read(sheet, OPENING_TYPICAL, OPENING_WORST);
            hours = sheet.value(HOURS);
        } else {
            diameter = Estimates.both(sheet.value(DIAMETER));
            hours = activity.is(BATCH)
                    ? part.compute(HOURS_OF_BATCHES, sheet.value(BATCH_HOURS), sheet.value(BATCHES))
                    : sheet.value(HOURS);
        }
        conclude(
                sheet,
                setting == Setting.INDOORS
                        ? VaporGeneration.penetration(part, vapor, diameter)
                        : VaporGeneration.massTransfer(part, vapor, diameter),
                hours);
    }

    static void loading(Worksheet sheet) {
        Vapor vapor = Vapor.of(sheet);
        Worksheet part = Common.release(sheet);
        ContainerHandling handling = handling(part);
        Estimates saturation =
                Estimates.read(sheet, ContainerHandling.SATURATION_TYPICAL, ContainerHandling.SATURATION_WORST);
        conclude(
                sheet,
                VaporGeneration.loading(part, vapor, saturation, ContainerResidue.volume(sheet), handling.rate()),
                handling.hours());
    }

    private static ContainerHandling handling(Worksheet part) {
        return ContainerHandling.of(part, part.value(PER_DAY), part.value(ContainerHandling.RATE));
    }

    private static void checkSetting(Worksheet sheet, Setting ofModel, Setting usual) {
        if (ofModel != usual) {
            sheet.warn("EPA takes this activity to be done " + usual.id() + " (Table B-1), and this model is for work "
                    + ofModel.id() + ".");
        }
    }

    private static void conclude(Worksheet sheet, Estimates rate, Value hours) {
        Worksheet part = Common.release(sheet);
        AirRelease air = AirRelease.of(part, ANNUAL, rate, hours, Common.operatingDays(part), sheet.value(SITES));
        sheet.conclude(
                "Each site typically releases {} to air, and at worst {}, on {}.",
                air.typical().daily(),
                air.worst().daily(),
                air.worst().days());
        sheet.headline("Daily release, worst case", air.worst().daily());
        sheet.headline("Vapour generation rate, worst case", rate.worst());
        sheet.chart(new Chart.Bars(
                "Daily release",
                List.of(
                        new Chart.Bar("Typical", air.typical().daily()),
                        new Chart.Bar("Worst case", air.worst().daily()))));
    }
}
