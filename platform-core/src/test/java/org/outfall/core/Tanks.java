package org.outfall.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.function.Consumer;
import org.outfall.api.Chart;
import org.outfall.api.ChoiceParameter;
import org.outfall.api.Equation;
import org.outfall.api.Method;
import org.outfall.api.NumberParameter;
import org.outfall.api.Option;
import org.outfall.api.ParameterGroup;
import org.outfall.api.Quantity;
import org.outfall.api.Reference;
import org.outfall.api.Remark;
import org.outfall.api.Series;
import org.outfall.api.TableParameter;
import org.outfall.api.TextParameter;
import org.outfall.api.Unit;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;
import org.outfall.core.input.InputJsonReader;
import org.outfall.core.plugin.InstalledMethod;
import org.outfall.core.run.Case;

/** An invented method, small enough to work in one's head: the mass in a tank and some drums, used over a year. */
public record Tanks(Consumer<Worksheet> calculator) implements Method {
    public enum Liquid implements Option {
        WATER,
        OIL;

        @Override
        public String label() {
            return this == OIL ? "Huile légère" : "Fresh water";
        }
    }

    public static final Reference HANDBOOK = new Reference("Handbook", "An invented handbook.");
    public static final NumberParameter VOLUME =
            NumberParameter.of("volume", "Tank volume", "V", Unit.of("L")).required();
    public static final NumberParameter DAYS = NumberParameter.of("days", "Operating days", "D", Unit.of("days/yr"))
            .byDefault();
    public static final Quantity DAILY = Quantity.of("daily", "Daily use", "Q", Unit.of("kg/day"));
    public static final Equation DAILY_USE = DAILY.is("(M + sum(M_d)) / D", HANDBOOK.at("Eq. 2"));

    private static final ChoiceParameter<Liquid> LIQUID =
            ChoiceParameter.of("liquid", "Liquid", Liquid.class).byDefault();
    public static final NumberParameter DENSITY =
            NumberParameter.of("density", "Density", "rho", Unit.of("kg/L")).byDefault("liquids", "density", LIQUID);
    public static final NumberParameter LOSS = NumberParameter.of("loss", "Share lost", "F", Unit.FRACTION)
            .byDefault()
            .onlyWhen(LIQUID.is(Liquid.OIL));
    private static final NumberParameter GRAVITY =
            NumberParameter.of("gravity", "Gravity", "G", Unit.of("°API")).refusedUnless(LIQUID.is(Liquid.OIL));
    private static final NumberParameter SIZE =
            NumberParameter.of("size", "Size", "V", Unit.of("L")).required();
    private static final TableParameter DRUMS = TableParameter.of(
            "drums",
            "Drums",
            "drum",
            TextParameter.of("name", "Name"),
            SIZE,
            TextParameter.of("grade", "Grade").onlyWhen(LIQUID.is(Liquid.OIL)));

    public static final Equation MASS =
            Quantity.of("mass", "Mass", "M", Unit.of("kg")).is("V * rho", HANDBOOK.at("Eq. 1"));
    private static final Equation LOST =
            Quantity.of("lost", "Daily loss", "L", Unit.of("kg/day")).is("Q * F", HANDBOOK.at("Eq. 3"));
    private static final Remark FULL = Remark.ruling("R1", "Drums are taken to be full.");

    /** The case of an input document, given without its outer braces and its method, and with ' for ". */
    public static Case document(String members) {
        return prepare(members, Tanks::usual);
    }

    public static Case with(String inputs) {
        return with(inputs, Tanks::usual);
    }

    public static Case with(String inputs, Consumer<Worksheet> calculator) {
        return prepare("'inputs': {" + inputs + "}", calculator);
    }

    public static Case prepare(String members, Consumer<Worksheet> calculator) {
        String json = ("{'method': 'tanks', " + members + "}").replace('\'', '"');
        return new Case(new InstalledMethod(new Tanks(calculator)), InputJsonReader.read(json.getBytes(UTF_8)));
    }

    private static void usual(Worksheet sheet) {
        Value density = sheet.value(DENSITY);
        Value mass = sheet.compute(MASS, sheet.value(VOLUME), density);
        Series drums = Series.of("M_d", sheet.rows(DRUMS), drum -> drum.compute(MASS, drum.value(SIZE), density));
        if (!drums.values().isEmpty()) {
            sheet.mention(FULL);
        }
        Value daily = sheet.compute(DAILY_USE, mass, drums, sheet.value(DAYS));
        if (sheet.choice(LIQUID).is(Liquid.OIL)) {
            sheet.compute(LOST, daily, sheet.value(LOSS));
        }
        sheet.conclude("The site uses {}.", daily);
        sheet.headline("Daily use", daily);
        sheet.chart(new Chart.Bars("Mass", List.of(new Chart.Bar("Tank", mass))));
    }

    @Override
    public String id() {
        return "tanks";
    }

    @Override
    public String title() {
        return "Tanks and drums";
    }

    @Override
    public String question() {
        return "How much liquid does a site use?";
    }

    @Override
    public List<String> scope() {
        return List.of("One site.");
    }

    @Override
    public List<Reference> references() {
        return List.of(HANDBOOK);
    }

    @Override
    public List<ParameterGroup> parameters() {
        return List.of(
                ParameterGroup.inputs("Site", VOLUME, LIQUID, GRAVITY, DRUMS),
                ParameterGroup.defaults("Assumptions", DENSITY, DAYS, LOSS));
    }

    @Override
    public List<Equation> equations() {
        return List.of(MASS, DAILY_USE, LOST);
    }

    @Override
    public List<Remark> remarks() {
        return List.of(FULL);
    }

    @Override
    public List<String> defaultsVersions() {
        return List.of("first", "second");
    }

    @Override
    public List<String> examples() {
        return List.of();
    }

    @Override
    public void calculate(Worksheet sheet) {
        calculator.accept(sheet);
    }
}
