package org.outfall.sumps;

import static org.outfall.api.Unit.FRACTION;

import java.util.Arrays;
import java.util.List;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.NumberParameter;
import org.outfall.api.ParameterGroup;
import org.outfall.api.Range;
import org.outfall.api.TableParameter;
import org.outfall.api.TextParameter;
import org.outfall.api.Unit;
import org.outfall.api.YesNo;

/** The method's parameters, and the groups of its form. */
final class Inputs {
    static final Unit SQUARE_FEET = Unit.of("ft²");
    static final Unit TONS_PER_YEAR = Unit.of("short tons/yr");
    static final Unit FACTOR_UNIT = Unit.of("lb/ft²-day");
    private static final Unit API = Unit.of("°API");

    static final TextParameter NAME = TextParameter.of("name", "Name")
            .aliases("sump", "sump name", "sump id", "sump no", "sump number", "pit", "pit name", "id");
    static final TextParameter FACILITY =
            TextParameter.of("facility", "Facility").aliases("facility name", "lease", "site");
    static final TextParameter COUNTY = TextParameter.of("county", "County");
    static final TextParameter AIR_BASIN = TextParameter.of("air_basin", "Air basin")
            .aliases("basin")
            .help("A blank is filled in for the counties of Table II.");

    static final ChoiceParameter<SumpType> TYPE = ChoiceParameter.of("type", "Type", SumpType.class)
            .aliases("sump type", "type of sump", "stage")
            .help("Primary sumps take fluid straight from the wells; secondary ones take waste water from first-stage"
                    + " separation; tertiary ones take it from second-stage separation.")
            .required();

    static final NumberParameter AREA = NumberParameter.of("area", "Area", "A", SQUARE_FEET)
            .aliases("surface area", "sump area", "surface", "size")
            .help("The whole liquid surface. A row without an area is not counted as a sump.");

    static final NumberParameter API_GRAVITY = NumberParameter.of("api_gravity", "Gravity", "G", API)
            .aliases("api", "crude gravity", "oil gravity")
            .in(Range.between(0, 100))
            .help("The API gravity of the crude, which tells light from heavy.");

    static final ChoiceParameter<Service> SERVICE = ChoiceParameter.of("service", "Service", Service.class)
            .aliases("crude", "crude type")
            .help("Used where there is no gravity. With neither, the crude is heavy.");

    static final ChoiceParameter<YesNo> EMERGENCY = ChoiceParameter.of("emergency", "Emergency", YesNo.class)
            .help("An emergency sump emits nothing.")
            .byDefault();

    static final NumberParameter CONTROL_EFFICIENCY = NumberParameter.of(
                    "control_efficiency", "Control efficiency", "CE", FRACTION)
            .aliases("control", "efficiency")
            .help("For a covered sump, as 0.9 or 90%. This is Outfall’s addition to the method; a blank is 0.")
            .byDefault();

    static final TableParameter SUMPS = TableParameter.of(
            "sumps",
            "Sumps",
            "sump",
            NAME,
            FACILITY,
            COUNTY,
            AIR_BASIN,
            TYPE,
            AREA,
            API_GRAVITY,
            SERVICE,
            EMERGENCY,
            CONTROL_EFFICIENCY);

    static final NumberParameter CARRIED_TOG =
            NumberParameter.of("tog_annual", "TOG", "TOG_year", TONS_PER_YEAR).required();

    static final TableParameter CARRIED_OVER = TableParameter.of(
                    "carried_over", "Carried-over estimates", "estimate", COUNTY, AIR_BASIN, CARRIED_TOG)
            .help("Total organic gases from an earlier inventory, for districts that did not report their sumps.");

    static final NumberParameter REACTIVE_FRACTION = NumberParameter.of(
                    "reactive_fraction", "Fraction of reactive organic gases", "FROG", FRACTION)
            .in(Range.above(0).upTo(1))
            .byDefault();

    static final NumberParameter LIGHT_FROM = NumberParameter.of(
                    "light_crude_gravity", "Gravity from which crude is light", "G_light", API)
            .in(Range.between(0, 100))
            .byDefault();

    private static final List<NumberParameter> FACTORS = Arrays.stream(Service.values())
            .flatMap(service -> Arrays.stream(SumpType.values()).map(type -> declareFactor(service, type)))
            .toList();

    static final List<ParameterGroup> GROUPS = List.of(
            ParameterGroup.inputs("Sources", SUMPS, CARRIED_OVER),
            new ParameterGroup("Emission factors", true, List.copyOf(FACTORS)),
            ParameterGroup.defaults("Other assumptions", REACTIVE_FRACTION, LIGHT_FROM));

    private Inputs() {}

    static NumberParameter factor(Service service, SumpType type) {
        String id = "factor_" + service.id() + "_" + type.id();
        return FACTORS.stream()
                .filter(factor -> factor.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    private static NumberParameter declareFactor(Service service, SumpType type) {
        String id = service.id() + "_" + type.id();
        return NumberParameter.of(
                        "factor_" + id,
                        "ROG factor, " + service.id() + " crude, " + type.id() + " sump",
                        "EF_" + id,
                        FACTOR_UNIT)
                .byDefault();
    }
}
