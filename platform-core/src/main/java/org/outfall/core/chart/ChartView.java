package org.outfall.core.chart;

import io.quarkus.qute.RawString;
import org.outfall.api.Unit;
import org.outfall.core.calculation.Drawing;
import org.outfall.core.input.Wording;

/** A chart and its caption. */
public record ChartView(String caption, RawString svg) {
    public static ChartView of(Drawing drawing) {
        if (drawing instanceof Drawing.Flow process) {
            return new ChartView(process.title(), ProcessDiagram.draw(process));
        }
        Drawing.Bars bars = (Drawing.Bars) drawing;
        return new ChartView(Wording.withUnit(bars.title(), Unit.of(bars.unit())), BarChart.draw(bars));
    }
}
