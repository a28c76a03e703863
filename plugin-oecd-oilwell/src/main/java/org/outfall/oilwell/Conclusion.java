package org.outfall.oilwell;

import static org.outfall.oilwell.Inputs.PRODUCTION_VOLUME;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.outfall.api.Equation;
import org.outfall.api.Quantity;
import org.outfall.api.Series;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.epa.Release;
import org.outfall.epa.Throughput;

/** What a reviewer reads first: the largest release and the highest exposure. */
final class Conclusion {
    private static final double UNSEEN_IN_THREE_FIGURES = 5e-4;

    private static final Equation DAILY = Quantity.of(
                    "largest_daily_release", "Largest daily release", "E_max", Unit.of("kg/site-day"))
            .is("max(E)", Publication.ESD.at("section 4"));
    private static final Equation DERMAL = Quantity.of(
                    "highest_dermal", "Highest dermal exposure", "EXP_max", Unit.of("mg/day"))
            .is("max(EXP)", Publication.ESD.at("section 5"));
    static final List<Equation> EQUATIONS = List.of(DAILY, DERMAL);

    private Conclusion() {}

    static void draw(Worksheet sheet, Throughput use, Releases releases, MassBalance balance, Exposures exposures) {
        ReleaseSource annual = largest(releases, Release::annual);
        ReleaseSource daily = largest(releases, Release::daily);
        Exposures.Activity highest = Collections.max(
                exposures.activities(),
                Comparator.comparingDouble(activity -> activity.contact().high().forWording()));

        sheet.conclude(
                "Of {} used at {}, {} is released and {} is recycled into the wells.",
                sheet.value(PRODUCTION_VOLUME),
                use.sites(),
                balance.released(),
                balance.recycled());
        if (balance.released().forWording() + balance.recycled().forWording()
                > sheet.value(PRODUCTION_VOLUME).forWording() * (1 + UNSEEN_IN_THREE_FIGURES)) {
            sheet.conclude(
                    "That is more than is used, because the method’s estimates overlap; the mass balance shows by how much.");
        }
        sheet.conclude(
                "The largest release over a year is " + describe(annual) + ", at {}.",
                releases.from(annual).annual());
        sheet.conclude(
                "The largest daily release at one site is " + (daily == annual ? "also " : "") + describe(daily)
                        + ", at {} on {}.",
                releases.from(daily).daily(),
                releases.from(daily).days());
        sheet.conclude("Up to {} may get the chemical on their skin.", exposures.workers());
        sheet.conclude(
                "The highest exposure is from " + activitiesLevelWith(highest, exposures) + ", at {} on {}.",
                highest.contact().high(),
                highest.days());

        sheet.headline("Released, all sites", balance.released());
        Worksheet peaks = sheet.section("The largest and the highest");
        sheet.headline(
                DAILY.quantity().label(),
                peaks.compute(
                        DAILY,
                        Series.of(
                                "E",
                                List.of(ReleaseSource.values()),
                                source -> releases.from(source).daily())));
        sheet.headline(
                DERMAL.quantity().label(),
                peaks.compute(
                        DERMAL,
                        Series.of(
                                "EXP",
                                exposures.activities(),
                                activity -> activity.contact().high())));
        sheet.headline("Sites", use.sites());
    }

    private static ReleaseSource largest(Releases releases, Function<Release, Value> measure) {
        return Collections.max(
                List.of(ReleaseSource.values()),
                Comparator.comparingDouble(
                        source -> measure.apply(releases.from(source)).forWording()));
    }

    /** Unloading and cleaning containers wet the skin with the same formulation, so neither is named alone. */
    private static String activitiesLevelWith(Exposures.Activity highest, Exposures exposures) {
        return exposures.activities().stream()
                .filter(activity ->
                        activity.contact().high().is(highest.contact().high()))
                .map(activity -> lowerCase(activity.label()))
                .collect(Collectors.joining(" or "));
    }

    private static String describe(ReleaseSource source) {
        return "from " + lowerCase(source.label());
    }

    private static String lowerCase(String label) {
        return label.toLowerCase(Locale.ROOT);
    }
}
