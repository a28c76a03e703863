package org.outfall.core.chart;

import io.quarkus.qute.RawString;
import org.outfall.api.Unit;
import org.outfall.core.calculation.Analyses;
import org.outfall.core.calculation.Drawing;
import org.outfall.core.input.Wording;

/** A chart and its caption. */
public record ChartView(String caption, RawString svg) {
    private static final int BESIDE_TEXT = 400;
    private static final int ACROSS_THE_PAGE = 650;

    public static ChartView of(Drawing.Placed placed) {
        Drawing drawing = placed.drawing();
        int width = placed.id().isEmpty() ? BESIDE_TEXT : ACROSS_THE_PAGE;
        String kind = placed.id().isEmpty() ? "chart" : "diagram";
        if (drawing instanceof Drawing.LogScale scale) {
            return new ChartView(
                    Wording.withUnit(scale.title(), Unit.of(scale.unit())), LogScaleChart.draw(scale, kind, width));
        }
        if (drawing instanceof Drawing.Plot plot) {
            return new ChartView(plot.title(), PlotChart.draw(plot, kind, width));
        }
        if (drawing instanceof Drawing.Flow process) {
            return new ChartView(process.title(), ProcessDiagram.draw(process));
        }
        Drawing.Bars bars = (Drawing.Bars) drawing;
        return new ChartView(Wording.withUnit(bars.title(), Unit.of(bars.unit())), BarChart.draw(bars));
    }

    public static ChartView tornado(Analyses.Sensitivity sensitivity) {
        String widest = sensitivity.swings().size() > TornadoChart.MOST_BARS
                ? ": the " + TornadoChart.MOST_BARS + " widest swings"
                : "";
        return new ChartView(captionOf(sensitivity.result()) + widest, TornadoChart.draw(sensitivity));
    }

    public static ChartView histogram(Analyses.Uncertainty uncertainty, Analyses.Histogram histogram) {
        return new ChartView(
                captionOf(uncertainty.result()) + (histogram.logarithmic() ? ", on a logarithmic scale" : ""),
                HistogramChart.draw(uncertainty, histogram));
    }

    private static String captionOf(Analyses.Figure result) {
        return Wording.withUnit(result.label(), Unit.of(result.unit()));
    }
}
