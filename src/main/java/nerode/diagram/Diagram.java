package nerode.diagram;

import java.io.StringWriter;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import nerode.automata.Machine;
import nerode.text.Printable;
import nerode.text.XmlWriter;

/**
 * Draws an automaton as SVG. It is drawn in the colour of the text around it, and a word's path is both coloured and
 * bold. States and arrows carry their numbers, so that a page can step through a word.
 */
public final class Diagram {
    /** Past this many states, a table is easier to read in a page. */
    public static final int READABLE_STATES = 25;

    private static final int ARROWS_PER_STATE = 4;
    private static final int LONGEST_TEXT = 24;
    private static final String PATH_COLOUR = "#d9480f";
    private static final double START_ARROW = 26;

    private final Machine machine;
    private final Trail trail;
    private final List<String> names;
    private final Map<Machine.Arrow, String> labels = new LinkedHashMap<>();
    private final Placement placement;
    private final XmlWriter svg;

    private Diagram(Machine machine, Trail trail, Writer out) {
        this.machine = machine;
        this.trail = trail;
        names = IntStream.range(0, machine.nfa().states())
                .mapToObj(state -> Printable.shorten(machine.name(state), LONGEST_TEXT))
                .toList();
        for (Machine.Arrow arrow : machine.arrows()) {
            labels.put(
                    arrow,
                    Printable.shorten(
                            arrow.symbols().stream().map(machine::label).collect(Collectors.joining(", ")),
                            2 * LONGEST_TEXT));
        }
        placement = new Placement(machine, names, labels);
        svg = new XmlWriter(out);
    }

    /** Whether the layout stays within its budget, which is a count of states and of arrows. */
    public static boolean fits(Machine machine, int mostStates) {
        return machine.nfa().states() <= mostStates && machine.arrows().size() <= ARROWS_PER_STATE * mostStates;
    }

    public static String svg(Machine machine, Trail trail) {
        StringWriter out = new StringWriter();
        new Diagram(machine, trail, out).draw();
        return out.toString();
    }

    private void draw() {
        Point size = placement.size();
        String width = Point.rounded(size.x());
        String height = Point.rounded(size.y());
        svg.open(
                "svg",
                "xmlns",
                "http://www.w3.org/2000/svg",
                "class",
                "diagram",
                "role",
                "img",
                "width",
                width,
                "height",
                height,
                "viewBox",
                "0 0 " + width + " " + height,
                "font-family",
                "Cambria, 'Times New Roman', serif",
                "font-size",
                "16",
                "text-anchor",
                "middle",
                "fill",
                "currentColor",
                "stroke-width",
                "1.3");
        svg.open("title")
                .text("State diagram with " + Printable.count(names.size(), "state"))
                .close();
        labels.forEach(this::drawArrow);
        IntStream.range(0, names.size()).forEach(this::drawState);
        svg.close();
    }

    private void drawArrow(Machine.Arrow arrow, String label) {
        Shape from = placement.shape(arrow.from());
        Shape to = placement.shape(arrow.to());
        openGroup("data-arrow", arrow.from() + "-" + arrow.to(), trail.takes(arrow));
        if (arrow.from() == arrow.to()) {
            drawCurve(Curve.loop(from));
            drawText(label, from.centre().plus(0, -from.height() / 2 - Placement.LOOP_HEIGHT - 1));
        } else {
            Point under = placement.underLabel(arrow);
            Curve curve = Curve.through(from, Curve.waypoints(from, placement.corners(arrow), under, to), to);
            drawCurve(curve);
            drawText(label, curve.above(under, label.length()));
        }
        svg.close();
    }

    private void drawState(int state) {
        Shape shape = placement.shape(state);
        openGroup("data-state", String.valueOf(state), trail.visits(state));
        drawEllipse(shape, 0, trail.endsIn(state));
        if (machine.nfa().isAccepting(state)) {
            drawEllipse(shape, 4, false);
        }
        if (machine.nfa().isStart(state)) {
            Point rim = shape.centre().plus(-shape.width() / 2, 0);
            drawCurve(new Curve(
                    List.of(rim.plus(-START_ARROW, 0), rim.plus(-START_ARROW, 0), rim.plus(-START_ARROW / 2, 0), rim)));
        }
        drawText(names.get(state), shape.centre().plus(0, 5));
        svg.close();
    }

    private void openGroup(String key, String value, boolean onPath) {
        if (onPath) {
            svg.open(
                    "g",
                    key,
                    value,
                    "class",
                    "on-path",
                    "color",
                    PATH_COLOUR,
                    "fill",
                    "currentColor",
                    "stroke-width",
                    "2.8",
                    "font-weight",
                    "bold");
        } else {
            svg.open("g", key, value);
        }
    }

    private void drawEllipse(Shape shape, double inset, boolean filled) {
        svg.open(
                        "ellipse",
                        "cx",
                        Point.rounded(shape.centre().x()),
                        "cy",
                        Point.rounded(shape.centre().y()),
                        "rx",
                        Point.rounded(shape.width() / 2 - inset),
                        "ry",
                        Point.rounded(shape.height() / 2 - inset),
                        "stroke",
                        "currentColor",
                        "fill-opacity",
                        filled ? "0.18" : "0")
                .close();
    }

    private void drawCurve(Curve curve) {
        svg.open("path", "d", curve.path(), "fill", "none", "stroke", "currentColor")
                .close();
        svg.open("polygon", "points", curve.arrowhead()).close();
    }

    private void drawText(String text, Point baseline) {
        svg.open("text", "x", Point.rounded(baseline.x()), "y", Point.rounded(baseline.y()))
                .text(Printable.line(text))
                .close();
    }
}
