package org.outfall.fragrance;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.outfall.api.Equation;
import org.outfall.api.Quantity;
import org.outfall.api.Series;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.epa.Balance;
import org.outfall.epa.FacilityEstimates;
import org.outfall.epa.Release;
import org.outfall.epa.ReleasePoint;
import org.outfall.epa.Throughput;

/** What a reviewer reads first: the largest release and the highest exposure. */
final class Conclusion {
    private static final Equation DAILY = Quantity.of(
                    "largest_daily_release", "Largest daily release", "E_max", Unit.of("kg/site-day"))
            .is("max(E)", Publication.ESD.at("section 4"));
    private static final Equation DERMAL = Quantity.of(
                    "highest_dermal", "Highest dermal exposure", "EXP_max", Unit.of("mg/day"))
            .is("max(EXP)", Publication.ESD.at("section 5"));
    private static final Equation INHALED = DERMAL.named("highest_inhaled", "Highest inhalation exposure");
    static final List<Equation> EQUATIONS = List.of(DAILY, DERMAL);

    private record Amount(String words, Value value, Value days) {}

    private Conclusion() {}

    static void draw(
            Worksheet sheet, Throughput use, List<ReleasePoint> releases, Value released, Exposures exposures) {
        ReleasePoint daily = ReleasePoint.largest(releases, Release::daily);
        ReleasePoint annual = ReleasePoint.largest(releases, Release::annual);
        List<Amount> onSkin = exposures.byActivity().values().stream()
                .map(intake -> new Amount(
                        name(intake.activity().label()), intake.skin().high(), intake.days()))
                .toList();
        Amount skin = highest(onSkin);
        List<Amount> inAir = exposures.byActivity().values().stream()
                .flatMap(Conclusion::inhaled)
                .toList();
        Amount inhaled = highest(inAir);

        sheet.conclude(
                "Of {} blended at {}, up to {} is released"
                        + (Balance.isOverdrawn(sheet, released)
                                ? ", which is more than is used: the estimates are too high here."
                                : "."),
                sheet.value(FacilityEstimates.PRODUCTION_VOLUME),
                use.sites(),
                released);
        sheet.conclude(
                "The largest release is " + name(daily.label()) + ", at {} on {}, to " + media(daily) + ".",
                daily.worst().daily(),
                daily.worst().days());
        if (!annual.equals(daily)) {
            sheet.conclude(
                    "Over a year, the largest is " + name(annual.label()) + ", at {}.",
                    annual.worst().annual());
        }
        sheet.conclude("Up to {} may be exposed.", exposures.workers());
        sheet.conclude("The highest exposure of the skin is {} on {}, from " + skin.words + ".", skin.value, skin.days);
        if (inhaled.value.forWording() > 0) {
            sheet.conclude(
                    "The most that is inhaled is {} on {}, as " + inhaled.words + ".", inhaled.value, inhaled.days);
        } else {
            sheet.conclude("Inhalation is negligible.");
        }
        Worksheet peaks = sheet.section("The largest and the highest");
        sheet.headline(
                DAILY.quantity().label(),
                peaks.compute(
                        DAILY, Series.of("E", releases, point -> point.worst().daily())));
        sheet.headline(DERMAL.quantity().label(), peaks.compute(DERMAL, Series.of("EXP", onSkin, Amount::value)));
        sheet.headline(INHALED.quantity().label(), peaks.compute(INHALED, Series.of("EXP", inAir, Amount::value)));
        sheet.headline("Sites", use.sites());
    }

    private static Stream<Amount> inhaled(Exposures.Intake intake) {
        String from = " from " + name(intake.activity().label());
        return Stream.concat(
                Stream.of(new Amount("vapour" + from, intake.vapor().worst(), intake.days())),
                intake.dust().stream().map(dust -> new Amount("dust" + from, dust.worst(), intake.days())));
    }

    /** Activities that are level with the highest are named with it. */
    private static Amount highest(List<Amount> amounts) {
        Amount first = Collections.max(amounts, Comparator.comparingDouble(amount -> amount.value.forWording()));
        String words = amounts.stream()
                .filter(amount -> amount.value.is(first.value) && amount.days.is(first.days))
                .map(Amount::words)
                .collect(joining(" or "));
        return new Amount(words, first.value, first.days);
    }

    private static String media(ReleasePoint point) {
        return point.media().stream()
                .map(medium -> name(medium.label()))
                .collect(joining(", "))
                .replaceFirst(", (?!.*,)", " or ");
    }

    private static String name(String label) {
        return label.toLowerCase(Locale.ROOT);
    }
}
