package org.outfall.charm;

import static org.outfall.charm.Publication.ABRA;
import static org.outfall.charm.Publication.GUIDE;
import static org.outfall.charm.Publication.MG_PER_KG;
import static org.outfall.charm.Publication.MG_PER_L;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.Equation;
import org.outfall.api.NumberParameter;
import org.outfall.api.Option;
import org.outfall.api.Qualifier;
import org.outfall.api.Quantity;
import org.outfall.api.Range;
import org.outfall.api.TableParameter;
import org.outfall.api.Text;
import org.outfall.api.TextParameter;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** The table of tests, sorted by what was tested. */
final class Toxicity {
    static final Option SEDIMENT = Option.of("sediment", "Sediment");
    static final List<Option> BIOTA =
            List.of(Option.of("algae", "Algae"), Option.of("crustacea", "Crustacea"), Option.of("fish", "Fish"));
    private static final Option NOEC = Option.of("noec", "NOEC");

    private static final TextParameter SUBSTANCE =
            TextParameter.of("substance", "Substance").help("Leave it blank for a test of the whole product.");
    private static final ChoiceParameter<Option> GROUP = ChoiceParameter.of(
                    "group",
                    "Group",
                    Stream.concat(BIOTA.stream(), Stream.of(SEDIMENT)).toList())
            .aliases("trophic level", "species group", "taxon")
            .required();
    private static final TextParameter SPECIES =
            TextParameter.of("species", "Species").aliases("organism", "test species", "test organism");
    private static final ChoiceParameter<Option> ENDPOINT = ChoiceParameter.of(
                    "endpoint", "Endpoint", List.of(Option.of("ec50", "EC50"), Option.of("lc50", "LC50"), NOEC))
            .help("A NOEC must be observed in a chronic test, and not calculated.")
            .required();
    private static final TextParameter EFFECT = TextParameter.of("effect", "Effect")
            .help("Such as growth or survival. Tests of one species and effect are averaged.");
    private static final NumberParameter VALUE = NumberParameter.of("value", "Result", "C", MG_PER_L)
            .aliases("conc", "concentration", "effect concentration", "toxicity")
            .orIn(MG_PER_KG)
            .withQualifiers()
            .in(Range.above(0))
            .help("A bare number is in mg/L, or in mg/kg for sediment. A bound such as >1000 is accepted.");

    static final TableParameter TABLE =
            TableParameter.of("toxicity", "Toxicity tests", "test", SUBSTANCE, GROUP, SPECIES, ENDPOINT, EFFECT, VALUE);

    private static final Quantity ABRA_FACTOR = Quantity.of(
            "abra_factor", "Litres of an Abra alba test for each kg of sediment", "x_Abra", Unit.of("L/kg"));
    private static final Equation IN_SEDIMENT = Quantity.of(
                    "in_sediment", "Result in the sediment", "C_sediment", MG_PER_KG)
            .is("C * x_Abra", GUIDE.at("section 3.2.2"));

    static final List<Equation> EQUATIONS = List.of(IN_SEDIMENT);

    /** One result. A test with no species stands for its group. */
    record Test(Option group, String species, boolean noec, String effect, Value value) {}

    /** The tests of one compartment, with the part where their PNEC is worked. */
    record Tests(Worksheet part, String owner, List<Test> all) {}

    private final Worksheet sheet;
    private final Map<String, List<Test>> byOwner = new HashMap<>();

    Toxicity(Worksheet sheet, List<Substance> substances) {
        this.sheet = sheet;
        List<String> names = substances.stream().map(Substance::name).toList();
        for (Worksheet row : sheet.rows(TABLE)) {
            String owner =
                    row.entered(SUBSTANCE).map(Text::value).map(Substance::key).orElse("");
            if (!owner.isEmpty() && names.stream().map(Substance::key).noneMatch(owner::equals)) {
                row.refuse(
                        SUBSTANCE,
                        "No substance has this name. Give one of " + String.join(", ", names)
                                + ", or leave it blank for the whole product.");
            }
            read(row)
                    .ifPresent(test -> byOwner.computeIfAbsent(owner, first -> new ArrayList<>())
                            .add(test));
        }
    }

    private static Optional<Test> read(Worksheet row) {
        Option group = row.choice(GROUP).option();
        String species = row.entered(SPECIES).map(Text::value).orElse(group.label());
        Optional<Value> result = row.entered(VALUE).filter(Value::isPresent);
        if (result.isEmpty()) {
            row.warn("A test with no result is not used.");
        } else if (result.get().qualifier() == Qualifier.ABOVE) {
            row.note("The result is a bound, and is used at it. The product may be less toxic than that.");
        } else if (result.get().qualifier() == Qualifier.BELOW) {
            row.warn("The result is a bound, and is used at it. The product may be more toxic than that.");
        }
        return result.map(value -> new Test(
                group,
                species,
                row.choice(ENDPOINT).is(NOEC),
                row.entered(EFFECT).map(Text::value).orElse(""),
                inItsUnit(row, group, species, value)));
    }

    private static Value inItsUnit(Worksheet row, Option group, String species, Value value) {
        Optional<Unit> typed = row.typedUnit(VALUE);
        Unit proper = group.equals(SEDIMENT) ? MG_PER_KG : MG_PER_L;
        if (group.equals(SEDIMENT) && Substance.key(species).matches("(abra\\b|a\\.? alba).*")) {
            row.mention(ABRA);
            if (typed.equals(Optional.of(MG_PER_L))) {
                return row.compute(IN_SEDIMENT, value, row.constant(ABRA_FACTOR));
            }
            if (typed.isEmpty()) {
                row.warn(
                        "A bare number is taken as mg/kg. If this Abra alba result is in mg/L, type that unit after it.");
            }
        } else if (!typed.orElse(proper).equals(proper)) {
            row.refuse(
                    VALUE, "A test of this group is given in " + proper.symbol() + ". Check the group and the unit.");
        }
        return value;
    }

    /** The tests in water that stand for a substance. */
    Tests pelagic(Substance substance) {
        return tests(substance, own(substance).stream().anyMatch(test -> !test.group.equals(SEDIMENT)), false);
    }

    Tests benthic(Substance substance) {
        Tests tests = tests(substance, !own(substance).isEmpty(), true);
        if (tests.all.isEmpty()
                && !tests(substance, false, true).all.isEmpty()
                && !Use.application(sheet).isBatchwise()) {
            sheet.note(substance.name() + " has tests of its own, so the product’s sediment test is not used for it.");
        }
        return tests;
    }

    private List<Test> own(Substance substance) {
        return byOwner.getOrDefault(Substance.key(substance.name()), List.of());
    }

    private Tests tests(Substance substance, boolean own, boolean inSediment) {
        String owner = own ? substance.name() : "The product";
        String id = "pnec." + (own ? "substance_" + substance.row().rowNumber() : "product")
                + (inSediment ? "_sediment" : "_water");
        List<Test> tests = (own ? own(substance) : byOwner.getOrDefault("", List.of()))
                .stream()
                        .filter(test -> test.group.equals(SEDIMENT) == inSediment)
                        .toList();
        return new Tests(
                sheet.section("No-effect concentrations")
                        .part(id, owner + (inSediment ? ", in sediment" : ", in water")),
                owner,
                tests);
    }
}
