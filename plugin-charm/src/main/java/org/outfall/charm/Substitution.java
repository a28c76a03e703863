package org.outfall.charm;

import static org.outfall.charm.Publication.CEFAS;
import static org.outfall.charm.Substance.DEGRADED;
import static org.outfall.charm.Substance.DOC_TEST;
import static org.outfall.charm.Substance.INORGANIC;
import static org.outfall.charm.Substance.LOG_BCF;
import static org.outfall.charm.Substance.LOG_POW;
import static org.outfall.charm.Substance.PLONOR;
import static org.outfall.charm.Substance.PRIORITY;
import static org.outfall.charm.Substance.PROTOCOL;
import static org.outfall.charm.Substance.WEIGHT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.outfall.api.Choice;
import org.outfall.api.Citation;
import org.outfall.api.Figures;
import org.outfall.api.Named;
import org.outfall.api.Option;
import org.outfall.api.Reason;
import org.outfall.api.Text;
import org.outfall.api.Traced;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** Whether a substance would draw a substitution warning under the UK's scheme, and by which criteria. */
final class Substitution {
    static final Option WARNING = Option.of("warning", "Warning");
    private static final Option NONE = Option.of("none", "None");
    private static final Option UNSETTLED = Option.of("unsettled", "Cannot be settled");
    private static final Citation SOURCE = CEFAS.at("substitution warning");

    private final Substance substance;
    private final List<String> met = new ArrayList<>();
    private final Set<String> unknown = new LinkedHashSet<>();
    private final List<Traced> basis = new ArrayList<>();

    private Substitution(Substance substance) {
        this.substance = substance;
    }

    static void record(Worksheet sheet, List<Substance> substances, Toxicity toxicity) {
        Map<Option, List<String>> byOutcome = new HashMap<>();
        List<Traced> each = new ArrayList<>();
        for (Substance substance : substances) {
            Choice<Option> outcome = new Substitution(substance).decide(toxicity);
            each.add(outcome);
            byOutcome
                    .computeIfAbsent(outcome.option(), first -> new ArrayList<>())
                    .add(substance.name());
        }
        Option worst = Stream.of(WARNING, UNSETTLED)
                .filter(byOutcome::containsKey)
                .findFirst()
                .orElse(NONE);
        sheet.decide(
                Named.of("substitution", "Indicative substitution warning"),
                worst,
                new Reason("A product has a warning if any of its substances has.", SOURCE, each));
        Text names = sheet.label(
                Named.of("substitution_of", "Substances with that outcome"),
                String.join(", ", byOutcome.getOrDefault(worst, List.of())));
        if (worst.equals(NONE)) {
            sheet.conclude("It would carry no substitution warning.");
        } else {
            sheet.conclude(
                    worst.equals(WARNING)
                            ? "It would carry a substitution warning, for {}."
                            : "A substitution warning cannot be ruled out for {}, for lack of data.",
                    names);
        }
        if (substances.stream().anyMatch(substance -> !substance.row().isEntered(PRIORITY) && !substance.is(PLONOR))) {
            sheet.note(
                    "A substance on a priority list draws a substitution warning whatever its tests. Where you have not said, it is taken not to be on one.");
        }
    }

    private Choice<Option> decide(Toxicity toxicity) {
        if (substance.is(PRIORITY)) {
            return outcome(WARNING, "It is on a priority list.");
        }
        if (substance.is(PLONOR)) {
            return outcome(NONE, "It is on the PLONOR list.");
        }
        Optional<Value> ec50 = Pnec.lowestEc50(toxicity.pelagic(substance));
        if (substance.is(INORGANIC)) {
            under(ec50, "inorganic_toxicity", "an LC50 or EC50", " mg/L");
            return byCount(1);
        }
        Optional<Value> degraded = substance.property(DEGRADED);
        if (degraded.isPresent() && degraded.get().isBelow(limit("persistence"))) {
            under(degraded, "persistence", "biodegradation", "");
            return byCount(1);
        }
        boolean strict = substance
                .row()
                .entered(PROTOCOL)
                .filter(protocol -> protocol.is(DOC_TEST))
                .isPresent();
        under(degraded, strict ? "slow_degradation_doc" : "slow_degradation", "biodegradation", "");
        accumulation();
        under(ec50, "toxicity", "an LC50 or EC50", " mg/L");
        return degraded.isEmpty() && met.size() < 2 ? unsettled() : byCount(2);
    }

    private void under(Optional<Value> value, String criterion, String what, String unit) {
        value.ifPresentOrElse(basis::add, () -> unknown.add(what));
        if (value.isPresent() && value.get().isBelow(limit(criterion))) {
            met.add(what + " under " + Figures.exact(limit(criterion)) + unit);
        }
    }

    private void accumulation() {
        Optional<Value> bcf = substance.property(LOG_BCF);
        Optional<Value> pow = substance.property(LOG_POW);
        Optional<Value> weight = substance.property(WEIGHT);
        Stream.of(bcf, pow, weight).flatMap(Optional::stream).forEach(basis::add);
        boolean fatty = pow.isPresent() && !pow.get().isBelow(limit("log_pow"));
        if (bcf.isPresent() && bcf.get().isAbove(limit("log_bcf"))) {
            met.add("a log BCF over " + Figures.exact(limit("log_bcf")));
        } else if (fatty && weight.isPresent() && weight.get().isBelow(limit("weight"))) {
            met.add("a log Pow of " + Figures.exact(limit("log_pow")) + " or more with a molecular weight under "
                    + Figures.exact(limit("weight")));
        } else if ((fatty && weight.isEmpty())
                || (bcf.isEmpty()
                        && pow.isEmpty()
                        && weight.filter(known -> !known.isBelow(limit("weight")))
                                .isEmpty())) {
            unknown.add(fatty ? "a molecular weight" : "a log BCF or log Pow");
        }
    }

    private double limit(String criterion) {
        return substance.part().peek("substitution", "limit", criterion);
    }

    private Choice<Option> byCount(int needed) {
        if (met.size() >= needed) {
            return outcome(WARNING, "It has " + String.join(", and ", met) + ".");
        }
        return met.size() + unknown.size() >= needed
                ? unsettled()
                : outcome(
                        NONE,
                        met.isEmpty()
                                ? "It meets no criterion."
                                : "It has only " + met.get(0) + ", and two criteria are needed.");
    }

    private Choice<Option> unsettled() {
        return outcome(
                UNSETTLED,
                (met.isEmpty() ? "" : "It has " + met.get(0) + ". ") + "It lacks " + String.join(", and ", unknown)
                        + ".");
    }

    private Choice<Option> outcome(Option outcome, String why) {
        return substance
                .part()
                .decide(Named.of("substitution", "Substitution warning"), outcome, new Reason(why, SOURCE, basis));
    }
}
