package org.outfall.charm;

import static org.outfall.charm.Publication.APPLICABILITY;
import static org.outfall.charm.Publication.BCF_SUMMARY;
import static org.outfall.charm.Substance.DEGRADED;
import static org.outfall.charm.Substance.INORGANIC;
import static org.outfall.charm.Substance.LOG_BCF;
import static org.outfall.charm.Substance.LOG_POW;
import static org.outfall.charm.Substance.PLONOR;
import static org.outfall.charm.Substance.WEIGHT;

import java.util.ArrayList;
import java.util.List;
import org.outfall.api.Figures;
import org.outfall.api.Named;
import org.outfall.api.NumberParameter;
import org.outfall.api.Option;
import org.outfall.api.Reason;
import org.outfall.api.Traced;
import org.outfall.api.Unit;

/** Section 4: whether CHARM may give a substance a number. */
final class Applicability {
    static final NumberParameter PERSISTENT_BELOW =
            Publication.constant("persistent_below", "Persistent if it degrades by less than", "d_min", Unit.FRACTION);
    static final NumberParameter ACCUMULATES_FROM =
            Publication.constant("accumulates_from", "Accumulates from a log BCF or log Pow of", "log_max", Unit.NONE);
    static final NumberParameter TOO_LARGE_FROM =
            Publication.constant("too_large_from", "Too large to accumulate from", "MW_max", Unit.of("g/mol"));

    private static final int STANDARD_DAYS = 28;
    private static final Named QUESTION = Named.of("applicability", "Applicability");

    /** A substance that is skipped leaves its product's quotient to the others. One that is barred leaves it none. */
    enum Verdict implements Option {
        ASSESSED("Assessed"),
        PLONOR("Skipped: PLONOR"),
        INORGANIC("Skipped: inorganic"),
        PERSISTENT("Barred: persistent and accumulating"),
        UNSETTLED("Cannot be settled");

        private final String label;

        Verdict(String label) {
            this.label = label;
        }

        @Override
        public String label() {
            return label;
        }

        boolean isSkipped() {
            return this == PLONOR || this == INORGANIC;
        }
    }

    private enum Known {
        YES,
        NO,
        UNKNOWN
    }

    private final Substance substance;
    private final List<Traced> basis = new ArrayList<>();

    private Applicability(Substance substance) {
        this.substance = substance;
    }

    /** Records the verdict, and for any but {@code ASSESSED} a quotient with no number. */
    static Verdict of(Substance substance) {
        return new Applicability(substance).check();
    }

    private Verdict check() {
        if (substance.is(Substance.PLONOR)) {
            return record(Verdict.PLONOR, "is on the PLONOR list, and is not assessed.");
        }
        if (substance.is(Substance.INORGANIC)) {
            return record(
                    Verdict.INORGANIC,
                    "is inorganic. It neither biodegrades nor partitions, so CHARM cannot assess it.");
        }
        Known persistent = test(DEGRADED, PERSISTENT_BELOW, true);
        Known accumulates = accumulates();
        double days = persistent == Known.UNKNOWN
                ? STANDARD_DAYS
                : substance.row().value(Substance.DAYS).forWording();
        if (persistent == Known.YES ? days < STANDARD_DAYS : days > STANDARD_DAYS) {
            substance
                    .part()
                    .warn("Persistence and substitution are judged at 28 days, and " + substance.name()
                            + " was tested for " + Figures.exact(days)
                            + ". Its result is used as it stands, and at 28 days the outcome could differ.");
        }
        if (persistent == Known.NO || accumulates == Known.NO) {
            return record(
                    Verdict.ASSESSED, persistent == Known.NO ? "is not persistent." : "is not expected to accumulate.");
        }
        if (persistent == Known.YES && accumulates == Known.YES) {
            return record(
                    Verdict.PERSISTENT,
                    "is persistent and may accumulate. CHARM would understate its long-term effects, so neither it nor the product gets a quotient. Discuss it with the national authority.");
        }
        if (accumulates == Known.YES) {
            return record(
                    Verdict.UNSETTLED, "may accumulate, so it has no quotient until it has a biodegradation test.");
        }
        if (persistent == Known.YES
                && substance
                        .property(LOG_POW)
                        .filter(pow -> !pow.isBelow(substance.part().value(ACCUMULATES_FROM)))
                        .isPresent()) {
            return record(
                    Verdict.UNSETTLED,
                    "is persistent and has a high log Pow, so it has no quotient until it has a molecular weight or a log BCF.");
        }
        substance
                .part()
                .warn("Nothing shows that " + substance.name() + " is within CHARM’s scope. Give "
                        + (persistent == Known.YES
                                ? "a measured log BCF, since it is persistent."
                                : "its biodegradation, and its log BCF or log Pow."));
        return record(Verdict.ASSESSED, "is not shown to be both persistent and accumulating.");
    }

    private Known accumulates() {
        if (substance.property(LOG_BCF).isPresent()) {
            substance.part().mention(BCF_SUMMARY);
            return test(LOG_BCF, ACCUMULATES_FROM, false);
        }
        Known fatty = test(LOG_POW, ACCUMULATES_FROM, false);
        if (fatty == Known.NO && substance.row().isEntered(Substance.SURFACTANT)) {
            fatty = Known.UNKNOWN; // a low log Pow says nothing of a surfactant (section 4.1)
        }
        Known small = test(WEIGHT, TOO_LARGE_FROM, true);
        return fatty == Known.NO || small == Known.NO
                ? Known.NO
                : fatty == Known.YES && small == Known.YES ? Known.YES : Known.UNKNOWN;
    }

    private Known test(NumberParameter column, NumberParameter threshold, boolean below) {
        return substance
                .property(column)
                .map(value -> {
                    basis.add(value);
                    return value.isBelow(substance.part().value(threshold)) == below ? Known.YES : Known.NO;
                })
                .orElse(Known.UNKNOWN);
    }

    private Verdict record(Verdict verdict, String why) {
        Reason reason = new Reason(substance.name() + " " + why, APPLICABILITY.citation(), basis);
        substance.part().decide(QUESTION, verdict, reason);
        if (verdict != Verdict.ASSESSED) {
            substance.part().notApplicable(Quotients.OF_SUBSTANCE, reason);
        }
        return verdict;
    }
}
