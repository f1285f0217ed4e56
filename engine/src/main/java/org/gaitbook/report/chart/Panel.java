package org.gaitbook.report.chart;

import static org.gaitbook.report.chart.Sheet.LINE_HEIGHT;

import java.util.List;
import java.util.stream.IntStream;
import org.gaitbook.document.Plot;
import org.gaitbook.report.chart.Drawing.Anchor;
import org.gaitbook.report.chart.Drawing.Ink;
import org.gaitbook.report.chart.Scale.Tick;

/** One plot with its title, axes and labels, which stand in the margins round a frame of given height. */
final class Panel {

    static final double RIGHT_MARGIN = 12;

    private static final Ink AXIS = Ink.line(0x222222, 0.6);
    private static final Ink GRID = Ink.line(0xE8E8E8, 0.4);
    private static final double TICK = 2.5;
    private static final double LONGEST_SLANTED_LABEL = 70;
    private static final double SLANT = Math.sqrt(0.5);

    private final Plot plot;
    private final Marks marks;
    private final Scale xScale;
    private final Scale yScale;
    private final double width;
    private final double frameHeight;
    private final List<Tick> yTicks;
    private final List<String> yLabel;

    Panel(Plot plot, double width, double frameHeight) {
        this.plot = plot;
        this.width = width;
        this.frameHeight = frameHeight;
        marks = new Marks(plot);
        xScale = marks.xScale();
        yScale = marks.yScale();
        yTicks = yScale.categories().isEmpty()
                ? yScale.ticks(Math.max(5, (int) (frameHeight / 19)))
                : spaced(yScale, frameHeight, LINE_HEIGHT, 0.4 * width);
        yLabel = Sheet.wrap(plot.y().label(), Typeface.SANS, frameHeight + 12);
    }

    double leftMargin() {
        double labels = yLabel.size() * LINE_HEIGHT + Sheet.widest(labels(yTicks)) + TICK + 8;
        double left = Math.min(labels, 0.7 * width);
        if (!slanted(left)) {
            return left;
        }
        return Math.max(left, SLANT * Sheet.widest(labels(xTicks(left)).subList(0, 1)));
    }

    double topMargin(double left) {
        return title(left).size() * LINE_HEIGHT + 7;
    }

    double bottomMargin(double left) {
        return tickLabelHeight(left) + xLabel(left).size() * LINE_HEIGHT + 12;
    }

    /** Draws the panel from {@code x} rightwards, with the top of its frame at {@code top}. */
    void draw(Sheet sheet, double x, double top, double left) {
        Frame frame = new Frame(x + left, top, x + width - RIGHT_MARGIN, top + frameHeight, xScale, yScale);
        List<String> title = title(left);
        sheet.lines(title, frame.left(), top - 5 - (title.size() - 1) * LINE_HEIGHT, Typeface.SANS_BOLD, Anchor.START);
        double middle = (frame.left() + frame.right()) / 2;
        if (plot.series().stream().allMatch(series -> series.points().isEmpty())) {
            sheet.text("No data", middle, top + frameHeight / 2, Anchor.MIDDLE, 0);
        } else {
            drawYTicks(sheet, frame);
            drawXTicks(sheet, frame, left);
            marks.draw(sheet, frame);
        }
        sheet.path(
                List.of(
                        new Drawing.Vertex(frame.left(), top),
                        new Drawing.Vertex(frame.left(), frame.bottom()),
                        new Drawing.Vertex(frame.right(), frame.bottom())),
                AXIS);
        sheet.lines(xLabel(left), middle, frame.bottom() + tickLabelHeight(left) + 13, Typeface.SANS, Anchor.MIDDLE);
        double labelEdge = frame.left() - Sheet.widest(labels(yTicks)) - TICK - 7;
        for (int i = 0; i < yLabel.size(); i++) {
            sheet.text(
                    yLabel.get(i),
                    labelEdge - (yLabel.size() - 1 - i) * LINE_HEIGHT,
                    top + frameHeight / 2,
                    Anchor.MIDDLE,
                    90);
        }
    }

    private void drawYTicks(Sheet sheet, Frame frame) {
        for (Tick tick : yTicks) {
            double y = frame.y(tick.value());
            sheet.line(frame.left(), y, frame.right(), y, GRID);
            sheet.line(frame.left() - TICK, y, frame.left(), y, AXIS);
            sheet.text(tick.label(), frame.left() - TICK - 2, y + 2.6, Anchor.END, 0);
        }
    }

    private void drawXTicks(Sheet sheet, Frame frame, double left) {
        boolean slanted = slanted(left);
        for (Tick tick : xTicks(left)) {
            double x = frame.x(tick.value());
            sheet.line(x, frame.bottom(), x, frame.bottom() + TICK, AXIS);
            if (slanted) {
                sheet.text(tick.label(), x + 2, frame.bottom() + 8, Anchor.END, 45);
            } else {
                List<String> lines =
                        xScale.categories().isEmpty() ? List.of(tick.label()) : upright(tick.label(), left);
                sheet.lines(lines, x, frame.bottom() + 11, Typeface.SANS, Anchor.MIDDLE);
            }
        }
    }

    private List<Tick> xTicks(double left) {
        if (!xScale.categories().isEmpty()) {
            return slanted(left)
                    ? spaced(xScale, frameWidth(left), LINE_HEIGHT / SLANT - 2, LONGEST_SLANTED_LABEL)
                    : spaced(xScale, frameWidth(left), 0, Double.MAX_VALUE);
        }
        int most = 9;
        while (most > 2
                && xScale.ticks(most).size() * (Sheet.widest(labels(xScale.ticks(most))) + 9) > frameWidth(left)) {
            most--;
        }
        return xScale.ticks(most);
    }

    /** Every category, or every second, third and so on if their labels need more room than that leaves. */
    private static List<Tick> spaced(Scale scale, double length, double room, double longest) {
        int every = Math.max(1, (int) Math.ceil(room * (scale.to() - scale.from()) / length));
        return IntStream.range(0, scale.categories().size())
                .filter(i -> i % every == 0)
                .mapToObj(i -> new Tick(i, Sheet.shorten(scale.categories().get(i), longest)))
                .toList();
    }

    private boolean slanted(double left) {
        return xScale.categories().stream()
                .anyMatch(name -> Sheet.widest(Sheet.words(name)) > categoryRoom(left)
                        || upright(name, left).size() > 3);
    }

    private List<String> upright(String category, double left) {
        return Sheet.wrap(category, Typeface.SANS, categoryRoom(left));
    }

    private double categoryRoom(double left) {
        return frameWidth(left) / (xScale.to() - xScale.from()) - 3;
    }

    private double tickLabelHeight(double left) {
        if (slanted(left)) {
            return SLANT * Sheet.widest(labels(xTicks(left))) + 6;
        }
        return LINE_HEIGHT
                * xScale.categories().stream()
                        .mapToInt(name -> upright(name, left).size())
                        .max()
                        .orElse(1);
    }

    private double frameWidth(double left) {
        return width - left - RIGHT_MARGIN;
    }

    private List<String> title(double left) {
        return Sheet.wrap(plot.title(), Typeface.SANS_BOLD, width - left - 4);
    }

    private List<String> xLabel(double left) {
        return Sheet.wrap(plot.x().label(), Typeface.SANS, frameWidth(left) + RIGHT_MARGIN);
    }

    private static List<String> labels(List<Tick> ticks) {
        return ticks.stream().map(Tick::label).toList();
    }
}
