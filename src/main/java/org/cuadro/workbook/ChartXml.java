package org.cuadro.workbook;

import java.util.ArrayList;
import java.util.List;
import org.cuadro.layout.Chart;
import org.cuadro.layout.Plot;
import org.cuadro.plan.Area;
import org.cuadro.plan.PlannedChart;
import org.cuadro.plan.Spot;
import org.cuadro.wording.Numbers;

/** A chart as DrawingML, with its elements in the schema's order. Series differ by shape and dash as well as colour. */
final class ChartXml {
    private static final List<String> COLOURS = List.of("1F3864", "C55A11", "2E7D32", "7030A0", "000000", "00838F");
    private static final List<String> SHAPES = List.of("circle", "square", "triangle", "diamond", "x", "plus");
    private static final List<String> DASHES = List.of("solid", "dash", "sysDot", "dashDot");
    private static final String NO_LINE = "<c:spPr><a:ln w=\"12700\"><a:noFill/></a:ln></c:spPr>";
    private static final String AXES = "<c:axId val=\"1\"/><c:axId val=\"2\"/>";

    private final PlannedChart chart;
    private final String sheet;
    private final List<Integer> outOfLegend = new ArrayList<>();
    private int count;
    private int colours;
    private int dashes;

    private ChartXml(PlannedChart chart, String sheet) {
        this.chart = chart;
        this.sheet = sheet;
    }

    static String of(PlannedChart chart, String sheet) {
        return new ChartXml(chart, sheet).write();
    }

    private String write() {
        boolean scatter = chart.kind() == Chart.Kind.SCATTER;
        boolean lying = chart.kind() == Chart.Kind.BARS;
        String plot = scatter ? scatter() : bars(lying);
        String axes = axis(scatter ? "valAx" : "catAx", 1, lying ? "l" : "b", chart.xAxis())
                + axis("valAx", 2, lying ? "b" : "l", chart.yAxis());
        StringBuilder legend = new StringBuilder();
        if (chart.series().size() > 1) {
            legend.append("<c:legend><c:legendPos val=\"b\"/>");
            outOfLegend.forEach(index ->
                    legend.append("<c:legendEntry>" + tag("idx", index) + tag("delete", 1) + "</c:legendEntry>"));
            legend.append(tag("overlay", 0)).append(font(800)).append("</c:legend>");
        }
        return "<c:chartSpace xmlns:c=\"http://schemas.openxmlformats.org/drawingml/2006/chart\""
                + " xmlns:a=\"http://schemas.openxmlformats.org/drawingml/2006/main\">" + tag("roundedCorners", 0)
                + "<c:chart>" + title(chart.title(), 1000, true) + tag("autoTitleDeleted", 0)
                + "<c:plotArea><c:layout/>"
                + plot + axes + "</c:plotArea>" + legend + tag("plotVisOnly", 0) + tag("dispBlanksAs", "gap")
                + "</c:chart><c:spPr>" + fill("FFFFFF") + "<a:ln>" + fill("D0D0D0") + "</a:ln></c:spPr></c:chartSpace>";
    }

    private String scatter() {
        StringBuilder xml =
                new StringBuilder("<c:scatterChart>" + tag("scatterStyle", "lineMarker") + tag("varyColors", 0));
        for (PlannedChart.Line line : chart.series()) {
            xml.append(open(text(line.name()))).append(pen(line)).append(points(line.x(), line.y()));
        }
        // Excel 2007 cannot take labels from a range, so each label is the name of a series of one unmarked point.
        for (PlannedChart.Line line : chart.series()) {
            List<Spot> labels = line.labels().map(Area::spots).orElse(List.of());
            for (int row = 0; row < labels.size(); row++) {
                outOfLegend.add(count);
                xml.append(open("<c:strRef>" + cells(Area.of(labels.get(row))) + "</c:strRef>"))
                        .append(NO_LINE + "<c:marker>" + tag("symbol", "none") + "</c:marker><c:dLbls>")
                        .append(font(700) + tag("dLblPos", "t") + tag("showLegendKey", 0) + tag("showVal", 0))
                        .append(tag("showCatName", 0) + tag("showSerName", 1) + tag("showPercent", 0))
                        .append(tag("showBubbleSize", 0) + "</c:dLbls>")
                        .append(points(
                                Area.of(line.x().first().down(row)),
                                Area.of(line.y().first().down(row))));
            }
        }
        return xml + AXES + "</c:scatterChart>";
    }

    private String bars(boolean lying) {
        StringBuilder bars = new StringBuilder();
        StringBuilder lines = new StringBuilder();
        for (PlannedChart.Line line : chart.series()) {
            String data = "<c:cat><c:strRef>" + cells(line.x()) + "</c:strRef></c:cat><c:val><c:numRef>"
                    + cells(line.y()) + "</c:numRef></c:val>";
            if (line.mark() == Plot.Mark.BARS) {
                String colour = bars.length() == 0 ? "A9BCDD" : "595959";
                bars.append(open(text(line.name())) + "<c:spPr>" + fill(colour) + "</c:spPr>")
                        .append(tag("invertIfNegative", 0) + data + "</c:ser>");
            } else {
                lines.append(open(text(line.name())) + pen(line) + data + tag("smooth", 0) + "</c:ser>");
            }
        }
        String overlay = lines.length() == 0
                ? ""
                : "<c:lineChart>" + tag("grouping", "standard") + tag("varyColors", 0) + lines + tag("marker", 1) + AXES
                        + "</c:lineChart>";
        return "<c:barChart>" + tag("barDir", lying ? "bar" : "col") + tag("grouping", "clustered")
                + tag("varyColors", 0) + bars + tag("gapWidth", overlay.isEmpty() ? 40 : 0) + AXES + "</c:barChart>"
                + overlay;
    }

    private String open(String name) {
        count++;
        return "<c:ser>" + tag("idx", count - 1) + tag("order", count - 1) + "<c:tx>" + name + "</c:tx>";
    }

    /** A hollow series keeps the colour and shape of the one before it. */
    private String pen(PlannedChart.Line line) {
        int index = line.hollow() && colours > 0 ? colours - 1 : colours++;
        String colour = COLOURS.get(index % COLOURS.size());
        String stroke = line.mark() == Plot.Mark.POINTS
                ? NO_LINE
                : "<c:spPr><a:ln w=\"15875\">" + fill(colour) + "<a:prstDash val=\""
                        + DASHES.get(dashes++ % DASHES.size()) + "\"/></a:ln></c:spPr>";
        if (line.mark() == Plot.Mark.CURVE) {
            return stroke + "<c:marker>" + tag("symbol", "none") + "</c:marker>";
        }
        // LibreOffice draws a marker in its fill alone, so a hollow one is pale and not white.
        return stroke + "<c:marker>" + tag("symbol", SHAPES.get((index + index / COLOURS.size()) % SHAPES.size()))
                + tag("size", 6) + "<c:spPr>" + fill(line.hollow() ? "CDD3DC" : colour) + "<a:ln>" + fill(colour)
                + "</a:ln></c:spPr></c:marker>";
    }

    private String points(Area x, Area y) {
        return "<c:xVal><c:numRef>" + cells(x) + "</c:numRef></c:xVal><c:yVal><c:numRef>" + cells(y)
                + "</c:numRef></c:yVal>" + tag("smooth", 0) + "</c:ser>";
    }

    private String axis(String kind, int id, String side, String name) {
        boolean values = id == 2;
        boolean logarithmic = values && chart.logarithmic();
        String grid = values
                ? "<c:majorGridlines><c:spPr><a:ln>" + fill("E6E6E6") + "</a:ln></c:spPr></c:majorGridlines>"
                : "";
        String between = chart.kind() == Chart.Kind.SCATTER ? "midCat" : "between";
        return "<c:" + kind + ">" + tag("axId", id) + "<c:scaling>" + (logarithmic ? tag("logBase", 10) : "")
                + tag("orientation", "minMax")
                + (values && chart.lowest().isPresent()
                        ? tag("min", Numbers.plain(chart.lowest().getAsDouble()))
                        : "") + "</c:scaling>"
                + tag("delete", 0) + tag("axPos", side) + grid
                + title(name, 800, false) + "<c:numFmt formatCode=\"General\" sourceLinked=\"0\"/>"
                + tag("majorTickMark", "out") + tag("minorTickMark", "none") + tag("tickLblPos", "low")
                + "<c:spPr><a:ln>" + fill("808080") + "</a:ln></c:spPr>" + font(800) + tag("crossAx", 3 - id)
                + tag("crosses", chart.kind() == Chart.Kind.SCATTER ? "min" : "autoZero")
                + (kind.equals("valAx") ? tag("crossBetween", between) : "") + "</c:" + kind + ">";
    }

    private String cells(Area area) {
        return "<c:f>" + escape(Area.on(sheet) + area.fixed()) + "</c:f>";
    }

    private static String title(String text, int size, boolean bold) {
        return "<c:title><c:tx><c:rich><a:bodyPr/><a:p><a:r><a:rPr sz=\"" + size + "\" b=\"" + (bold ? 1 : 0)
                + "\"><a:latin typeface=\"Arial\"/></a:rPr><a:t>" + escape(text) + "</a:t></a:r></a:p></c:rich></c:tx>"
                + tag("overlay", 0) + "</c:title>";
    }

    private static String font(int size) {
        return "<c:txPr><a:bodyPr/><a:p><a:pPr><a:defRPr sz=\"" + size
                + "\"><a:latin typeface=\"Arial\"/></a:defRPr></a:pPr></a:p></c:txPr>";
    }

    private static String text(String name) {
        return "<c:v>" + escape(name) + "</c:v>";
    }

    private static String fill(String colour) {
        return "<a:solidFill><a:srgbClr val=\"" + colour + "\"/></a:solidFill>";
    }

    private static String tag(String name, int value) {
        return tag(name, Integer.toString(value));
    }

    private static String tag(String name, String value) {
        return "<c:" + name + " val=\"" + value + "\"/>";
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
