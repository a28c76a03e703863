package org.outfall.core.chart;

import static java.util.stream.Collectors.joining;

import io.quarkus.qute.RawString;
import java.util.List;
import org.outfall.core.calculation.Drawing;

/** A column of stages, with arrows to the exposures on its left and the releases on its right. */
final class ProcessDiagram {
    private static final int WIDTH = 650;
    private static final int BOX_LEFT = 245;
    private static final int BOX_RIGHT = 375;
    private static final int ARROW = 22;
    private static final int TAG_RADIUS = 9;
    private static final int LINE = 14;
    private static final int PADDING = 7;
    private static final int GAP = 18;
    private static final int HEAD = 24;
    private static final Svg.Font FONT = new Svg.Font(11, false, Svg.INK, "start");

    private final Svg svg = new Svg();

    private ProcessDiagram() {}

    static RawString draw(Drawing.Flow process) {
        ProcessDiagram diagram = new ProcessDiagram();
        diagram.svg.text(BOX_LEFT - ARROW, 12, FONT.asBold().in(Svg.AMBER).anchored("end"), "Exposure of a worker");
        diagram.svg.text(BOX_RIGHT + ARROW, 12, FONT.asBold().in(Svg.ACCENT), "Release from a site");
        int top = HEAD;
        for (Drawing.Stage stage : process.stages()) {
            if (top > HEAD) {
                diagram.svg.arrow(middle(), top - GAP, middle(), top, Svg.MUTED);
            }
            top += diagram.stage(stage, top) + GAP;
        }
        return diagram.svg.finish(
                "diagram",
                WIDTH,
                top - GAP + 2,
                process.stages().stream().map(ProcessDiagram::describe).collect(joining(" ", "Process diagram. ", "")));
    }

    private static double middle() {
        return (BOX_LEFT + BOX_RIGHT) / 2.0;
    }

    private int stage(Drawing.Stage stage, int top) {
        int height = Math.max(2 * LINE + PADDING, Math.max(heightOf(stage.exposures()), heightOf(stage.releases())));
        svg.rectangle(BOX_LEFT, top, BOX_RIGHT - BOX_LEFT, height, "#f0f5f6", "#7f99a2");
        svg.text(middle(), top + height / 2.0 + 4, FONT.asBold().anchored("middle"), stage.label());
        outlets(stage.exposures(), top + (height - heightOf(stage.exposures())) / 2, BOX_LEFT, -1, Svg.AMBER);
        outlets(stage.releases(), top + (height - heightOf(stage.releases())) / 2, BOX_RIGHT, 1, Svg.ACCENT);
        return height;
    }

    private static int heightOf(List<Drawing.Outlet> outlets) {
        return outlets.stream()
                .mapToInt(outlet -> (outlet.lines().size() + 1) * LINE + PADDING)
                .sum();
    }

    private void outlets(List<Drawing.Outlet> outlets, int top, int edge, int direction, String colour) {
        Svg.Font font = FONT.anchored(direction > 0 ? "start" : "end");
        double x = edge + direction * (ARROW + 2 * TAG_RADIUS + 6);
        int y = top;
        for (Drawing.Outlet outlet : outlets) {
            int height = heightOf(List.of(outlet));
            double centre = y + height / 2.0;
            double tag = edge + direction * (ARROW + TAG_RADIUS);
            svg.arrow(edge, centre, edge + direction * ARROW, centre, colour);
            svg.circle(tag, centre, TAG_RADIUS, colour);
            svg.text(tag, centre + 3.5, new Svg.Font(10, true, "#fff", "middle"), outlet.tag());
            svg.text(x, y + LINE, font.in(Svg.MUTED), outlet.label());
            for (int i = 0; i < outlet.lines().size(); i++) {
                svg.text(x, y + (i + 2) * LINE, font.asBold(), outlet.lines().get(i));
            }
            y += height;
        }
    }

    private static String describe(Drawing.Stage stage) {
        return stage.label() + "." + describe("Release", stage.releases()) + describe("Exposure", stage.exposures());
    }

    private static String describe(String kind, List<Drawing.Outlet> outlets) {
        return outlets.stream()
                .map(outlet -> " " + kind + " " + outlet.tag() + ", " + outlet.label() + ": "
                        + String.join(", ", outlet.lines()) + ".")
                .collect(joining());
    }
}
