package org.outfall.louisiana;

import static org.outfall.louisiana.Publication.REMARKS;
import static org.outfall.louisiana.Publication.REPORT;
import static org.outfall.louisiana.Publication.RULE;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.outfall.api.Chart;
import org.outfall.api.Equation;
import org.outfall.api.Method;
import org.outfall.api.Parameter;
import org.outfall.api.ParameterGroup;
import org.outfall.api.Reference;
import org.outfall.api.Remark;
import org.outfall.api.Value;
import org.outfall.api.Worksheet;

/** Derives the maximum permissible concentrations of benzene in each waste, and screens samples against them. */
public final class LouisianaMethod implements Method {
    @Override
    public String id() {
        return "louisiana-mpc";
    }

    @Override
    public String title() {
        return "Benzene limits for oil field waste";
    }

    @Override
    public String question() {
        return "What are Louisiana’s maximum permissible concentrations of benzene, as published and for this facility, and which batches exceed them?";
    }

    @Override
    public List<String> scope() {
        return List.of(
                "The report derives every limit here, and recommends only the residential ones of codes 05, 06, 07 and 12. What Louisiana adopted differs, and is shown apart.",
                "The residential limit protects an adult who lives downwind of one land treatment cell, from which all the benzene evaporates. It holds each waste type alone to the target risk, so several at their limits add up to more.",
                "The cell is taken as a steady point source at ground level on flat land, which suits a resident who is far from it. Other cells, groundwater, dust and other chemicals are left out.",
                "The industrial limit protects a worker who washes 32 cuttings boxes of one waste over a barge in eight hours. No measurements show which of its models is the better.",
                "A total that is estimated from a TCLP result is crude, and often too high.");
    }

    @Override
    public List<Reference> references() {
        return List.of(REPORT, RULE);
    }

    @Override
    public List<ParameterGroup> parameters() {
        return List.of(
                ParameterGroup.inputs(
                        "Waste to screen",
                        Sample.TABLE.help("With no samples and no other input, you get the published limits.")),
                ParameterGroup.inputs(
                        "This facility",
                        Dispersion.AREA,
                        Dispersion.SETBACK_GIVEN,
                        Limits.CYCLES,
                        Load.EMISSION,
                        Masses.WASTE_15,
                        Masses.OWN),
                new ParameterGroup(
                        "Weather",
                        true,
                        Stream.<Parameter<?>>concat(
                                        Stream.of(Dispersion.WIND_SPEED, Dispersion.TOWARDS, Dispersion.DECAY_RATE),
                                        Dispersion.FREQUENCIES.stream())
                                .toList()),
                Resident.GROUP,
                Worker.GROUP,
                ParameterGroup.defaults("Screening", Screening.ATTENTION_FROM, Sample.SOLUBILITY));
    }

    @Override
    public List<Equation> equations() {
        return Equation.all(
                Resident.EQUATIONS,
                Dispersion.EQUATIONS,
                Load.EQUATIONS,
                Masses.EQUATIONS,
                Limits.EQUATIONS,
                Worker.EQUATIONS,
                Sample.EQUATIONS,
                Screening.EQUATIONS);
    }

    @Override
    public List<Remark> remarks() {
        return REMARKS;
    }

    @Override
    public List<String> defaultsVersions() {
        return List.of("2000");
    }

    @Override
    public List<String> examples() {
        return List.of("screening", "published-limits", "facility");
    }

    @Override
    public void calculate(Worksheet sheet) {
        Resident resident = Resident.of(sheet.section("From the target risk to the allowable emission"));
        Map<Waste, Limits> limits = Limits.of(sheet, resident);
        List<Sample> samples = sheet.rows(Sample.TABLE).stream()
                .map(row -> Sample.of(sheet, row, limits))
                .toList();
        AdoptedRule.list(sheet);
        AdoptedRule.apply(sheet, samples);
        if (!samples.isEmpty()) {
            Screening.of(sheet.section("Screening"), samples, limits);
        }
        Chart curve = Load.of(sheet.section("The load"), resident);
        conclude(sheet, resident, limits);
        sheet.chart(curve);
    }

    private static void conclude(Worksheet sheet, Resident resident, Map<Waste, Limits> limits) {
        List<Value> residential = limits.values().stream()
                .flatMap(own -> own.residential().stream())
                .sorted(Comparator.comparingDouble(Value::forWording))
                .toList();
        sheet.conclude(
                "For a resident at {} from its edge and an air limit of {}, the cell may emit {} from each waste.",
                sheet.value(Dispersion.SETBACK_GIVEN),
                resident.airLimit(),
                resident.allowable());
        sheet.conclude(
                "The residential limits then run from {} to {}.",
                residential.get(0),
                residential.get(residential.size() - 1));
        sheet.headline("Allowable emission", resident.allowable());
        sheet.headline("Air limit", resident.airLimit());
    }
}
