package org.outfall.charm;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.outfall.api.Reason.because;
import static org.outfall.charm.Publication.BIOTA_GROUPS;
import static org.outfall.charm.Publication.GUIDE;
import static org.outfall.charm.Publication.MG_PER_KG;
import static org.outfall.charm.Publication.MG_PER_L;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.outfall.api.Citation;
import org.outfall.api.Equation;
import org.outfall.api.Figures;
import org.outfall.api.Named;
import org.outfall.api.NumberParameter;
import org.outfall.api.Option;
import org.outfall.api.Quantity;
import org.outfall.api.Series;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** Scheme 3: from a set of tests to the concentration at which no effect is predicted. */
final class Pnec {
    static final NumberParameter NOEC_FACTOR =
            Publication.constant("factor_noec", "Factor on a NOEC", "AF_NOEC", Unit.NONE);
    static final NumberParameter FULL_FACTOR =
            Publication.constant("factor_three_groups", "Factor on an EC50, with three groups", "AF_EC50", Unit.NONE);
    static final NumberParameter SHORT_FACTOR =
            Publication.constant("factor_fewer_groups", "Factor on an EC50, with fewer groups", "AF_EC50", Unit.NONE);

    private static final int ALL_GROUPS = 3;
    private static final Citation SCHEME = GUIDE.at("Scheme 3");
    private static final Named PATH = Named.of("path", "Path through Scheme 3");

    static final List<Equation> EQUATIONS = Stream.of(
                    mean(MG_PER_L),
                    lowest("lowest", "Lowest mean", MG_PER_L),
                    byNoec(MG_PER_L),
                    byEc50(MG_PER_L),
                    byBoth(MG_PER_L))
            .toList();

    private final Toxicity.Tests tests;
    private final Worksheet part;
    private final Unit unit;

    private Pnec(Toxicity.Tests tests, Unit unit) {
        this.tests = tests;
        this.part = tests.part();
        this.unit = unit;
    }

    static Value inWater(Toxicity.Tests tests) {
        return new Pnec(tests, MG_PER_L).derive();
    }

    static Value inSediment(Toxicity.Tests tests) {
        return new Pnec(tests, MG_PER_KG).derive();
    }

    /** The lowest mean EC50 or LC50, if there is one. */
    static Optional<Value> lowestEc50(Toxicity.Tests tests) {
        Pnec pnec = new Pnec(tests, MG_PER_L);
        return pnec.groups(false) == 0 ? Optional.empty() : Optional.of(pnec.lowest(false));
    }

    /** The test that sets a PNEC which there is. */
    static String decidingTest(Toxicity.Tests tests) {
        Pnec pnec = new Pnec(tests, tests.all().get(0).group().equals(Toxicity.SEDIMENT) ? MG_PER_KG : MG_PER_L);
        Value derived = pnec.derive();
        boolean byNoec = pnec.groups(true) > 0
                && pnec.lowest(true).forWording()
                                / tests.part().value(NOEC_FACTOR).forWording()
                        <= derived.forWording();
        return mostSensitive(pnec.means(byNoec));
    }

    private static Equation mean(Unit unit) {
        return Quantity.of("mean", "Geometric mean", "C_mean", unit).is("geomean(C)", GUIDE.at("section 3.1.2"));
    }

    private static Equation lowest(String id, String label, Unit unit) {
        return Quantity.of(id, label, "C_lowest", unit).is("min(C_mean)", GUIDE.at("section 3.1.2"));
    }

    private static Quantity pnec(Unit unit) {
        return Quantity.of("pnec", "Chronic PNEC", "PNEC", unit);
    }

    private static Equation byNoec(Unit unit) {
        return pnec(unit).is("NOEC / AF_NOEC", SCHEME);
    }

    private static Equation byEc50(Unit unit) {
        return pnec(unit).is("EC50 / AF_EC50", SCHEME);
    }

    private static Equation byBoth(Unit unit) {
        return pnec(unit).is("min(NOEC / AF_NOEC, EC50 / AF_EC50)", SCHEME);
    }

    private Value derive() {
        part.mention(BIOTA_GROUPS);
        int noecs = groups(true);
        int ec50s = groups(false);
        String found = "There are NOECs for " + count(true) + ", and EC50s or LC50s for " + count(false) + ".";
        if (noecs == ALL_GROUPS) {
            path("noec", "The lowest NOEC", found);
            return part.compute(byNoec(unit), lowest(true).as("NOEC"), part.value(NOEC_FACTOR));
        }
        if (ec50s == 0) {
            path("none", "No PNEC", found);
            return part.notApplicable(pnec(unit), because(tests.owner() + " has no PNEC " + missingTest(), SCHEME));
        }
        if (!isSediment()
                && tests.all().stream().map(Toxicity.Test::group).distinct().count() == 1) {
            part.warn(tests.owner()
                    + " is tested on one biota group only. Scheme 3 accepts that, but Table 2 asks for two.");
        }
        Value factor = part.value(ec50s == ALL_GROUPS ? FULL_FACTOR : SHORT_FACTOR);
        String byEc50 = "EC50 ÷ " + Figures.exact(factor.forWording());
        if (noecs == 0) {
            path("ec50", "The lowest " + byEc50, found);
            return part.compute(byEc50(unit), lowest(false).as("EC50"), factor);
        }
        path(
                "both",
                "The lower of NOEC ÷ " + Figures.exact(part.value(NOEC_FACTOR).forWording()) + " and " + byEc50,
                found);
        return part.compute(
                byBoth(unit),
                lowest(true).as("NOEC"),
                part.value(NOEC_FACTOR),
                lowest(false).as("EC50"),
                factor);
    }

    private void path(String id, String label, String found) {
        part.decide(PATH, Option.of(id, label), because(found, SCHEME));
    }

    private boolean isSediment() {
        return unit.equals(MG_PER_KG);
    }

    private Stream<Toxicity.Test> of(boolean noec) {
        return tests.all().stream().filter(test -> test.noec() == noec);
    }

    private long tested(boolean noec) {
        return isSediment()
                ? Math.max(genera(noec).size(), of(noec).limit(1).count())
                : of(noec).map(Toxicity.Test::group).distinct().count();
    }

    /** A test that names no species may be of any, and "C. volutator" may be a Corophium, so neither counts as another. */
    private Set<String> genera(boolean noec) {
        Set<String> named = of(noec).map(Toxicity.Test::species)
                .filter(species -> !species.equals(Toxicity.SEDIMENT.label()))
                .map(Substance::key)
                .collect(Collectors.toSet());
        return named.stream()
                .filter(name -> named.stream().noneMatch(other -> !other.equals(name) && abbreviates(name, other)))
                .collect(Collectors.toSet());
    }

    private static boolean abbreviates(String name, String other) {
        return other.startsWith(name + " ")
                || (name.matches("\\p{L}\\..*") && !other.matches("\\p{L}\\..*") && other.charAt(0) == name.charAt(0));
    }

    private int groups(boolean noec) {
        return isSediment() && tested(noec) > 1 ? ALL_GROUPS : (int) tested(noec);
    }

    private String count(boolean noec) {
        return tested(noec) + (isSediment() ? " species" : tested(noec) == 1 ? " group" : " groups");
    }

    private String missingTest() {
        if (isSediment()) {
            return "in sediment. Add an EC50 or LC50 for a sediment reworker, or a NOEC for a second species.";
        }
        String lacking = Toxicity.BIOTA.stream()
                .filter(group -> of(true).noneMatch(test -> test.group().equals(group)))
                .map(Option::id)
                .collect(joining(" and "));
        return "in water. Add an EC50 or LC50 for algae, crustacea or fish, or a NOEC for " + lacking + ".";
    }

    /** The mean of each species and effect, with its name. */
    private Map<Value, String> means(boolean noec) {
        String endpoint = noec ? "NOEC" : "EC50";
        Map<List<String>, List<Toxicity.Test>> alike = new LinkedHashMap<>();
        of(noec).forEach(test -> alike.computeIfAbsent(
                        List.of(test.group().id(), Substance.key(test.species()), Substance.key(test.effect())),
                        first -> new ArrayList<>())
                .add(test));
        Map<Value, String> means = new LinkedHashMap<>();
        for (List<Toxicity.Test> same : alike.values()) {
            String name = same.get(0).species() + ", " + endpoint
                    + (same.get(0).effect().isEmpty()
                            ? ""
                            : " for " + same.get(0).effect());
            means.put(
                    part.part(endpoint.toLowerCase(Locale.ROOT) + "_" + (means.size() + 1), name)
                            .compute(mean(unit), Series.of("C", same, Toxicity.Test::value)),
                    name);
        }
        return means;
    }

    private static String mostSensitive(Map<Value, String> means) {
        return requireNonNull(means.get(Collections.min(means.keySet(), Value::compare)));
    }

    /** The lowest mean is that of the most sensitive effect in the most sensitive species. */
    private Value lowest(boolean noec) {
        String endpoint = noec ? "NOEC" : "EC50";
        Map<Value, String> means = means(noec);
        String sensitive = mostSensitive(means);
        return part.compute(
                lowest("lowest_" + endpoint.toLowerCase(Locale.ROOT), "Lowest " + endpoint, unit),
                because("The most sensitive is " + sensitive + ".", GUIDE.at("section 3.1.2")),
                new Series("C_mean", List.copyOf(means.keySet())));
    }
}
