package nerode.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An edge as cubic Bézier pieces: a start, then two control points and an end for each piece. */
record Curve(List<Point> points) {
    private static final double ARROW_LENGTH = 10;
    private static final double ARROW_WIDTH = 7;
    private static final double NEAR = 16;

    /** A smooth line through the waypoints, from rim to rim. */
    static Curve through(Shape from, List<Point> waypoints, Shape to) {
        List<Point> stops = new ArrayList<>(waypoints);
        stops.add(0, from.rimTowards(waypoints.isEmpty() ? to.centre() : waypoints.get(0)));
        stops.add(to.rimTowards(stops.get(stops.size() - 1)));
        int last = stops.size() - 1;
        List<Point> points = new ArrayList<>(List.of(stops.get(0)));
        for (int i = 0; i < last; i++) {
            points.add(handle(stops, i, i + 1));
            points.add(handle(stops, i + 1, i));
            points.add(stops.get(i + 1));
        }
        // Each end leaves its state along its own tangent, not along the chord.
        points.set(0, from.rimTowards(points.get(0).towards(points.get(2), 0.5)));
        points.set(1, points.get(0).towards(points.get(2), 0.5));
        points.set(3 * last, to.rimTowards(points.get(3 * last).towards(points.get(3 * last - 2), 0.5)));
        points.set(3 * last - 1, points.get(3 * last).towards(points.get(3 * last - 2), 0.5));
        return new Curve(points);
    }

    static Curve loop(Shape state) {
        Point top = state.centre().plus(0, -state.height() / 2);
        double rise = -1.2 * Placement.LOOP_HEIGHT;
        return new Curve(List.of(
                state.rimTowards(top.plus(-11, 0)),
                top.plus(-24, rise),
                top.plus(24, rise),
                state.rimTowards(top.plus(11, 0))));
    }

    /** The corners that matter: none that crowd a state, the label or each other. */
    static List<Point> waypoints(Shape from, List<Point> corners, Point label, Shape to) {
        double direction = Math.signum(to.centre().x() - from.centre().x());
        List<Point> kept = new ArrayList<>(List.of(label));
        for (Point corner : corners) {
            boolean nearEnd = Stream.of(from, to)
                    .anyMatch(end -> Math.abs(corner.x() - end.centre().x()) < end.width() / 2 + NEAR / 2);
            if (!nearEnd && kept.stream().allMatch(other -> Math.abs(corner.x() - other.x()) > NEAR)) {
                kept.add(corner);
            }
        }
        kept.sort(Comparator.comparingDouble(point -> direction * point.x()));
        return kept;
    }

    /** The control point beside a stop, towards its neighbour. The curve is level where it turns, so it never overshoots. */
    private static Point handle(List<Point> stops, int index, int neighbour) {
        Point stop = stops.get(index);
        Point next = stops.get(neighbour);
        int opposite = 2 * index - neighbour;
        if (opposite < 0 || opposite >= stops.size()) {
            return stop.towards(next, 1.0 / 3);
        }
        double ahead = slope(stop, next);
        double behind = slope(stops.get(opposite), stop);
        double slope = ahead * behind <= 0 ? 0 : 2 * ahead * behind / (ahead + behind);
        double dx = (next.x() - stop.x()) * 0.4;
        return stop.plus(dx, slope * dx);
    }

    private static double slope(Point from, Point to) {
        return from.x() == to.x() ? 0 : (to.y() - from.y()) / (to.x() - from.x());
    }

    /** Where the baseline of a label of that many letters clears the curve, at one of its waypoints. */
    Point above(Point waypoint, int letters) {
        int index = points.indexOf(waypoint);
        double slope = slope(points.get(index - 1), points.get(index + 1));
        double steepness = Math.min(1, Math.abs(slope));
        return waypoint.plus(Math.signum(slope) * steepness * (4 + 4.0 * letters), -6 + 2 * steepness);
    }

    /** The line stops inside the arrowhead, or it would blunt the tip. */
    String path() {
        List<Point> shortened = new ArrayList<>(points);
        shortened.set(points.size() - 1, back(ARROW_LENGTH / 2));
        return "M" + points.get(0) + "C"
                + shortened.stream().skip(1).map(Point::toString).collect(Collectors.joining(" "));
    }

    String arrowhead() {
        Point tip = points.get(points.size() - 1);
        Point base = back(ARROW_LENGTH);
        double dx = (tip.y() - base.y()) * ARROW_WIDTH / ARROW_LENGTH / 2;
        double dy = (base.x() - tip.x()) * ARROW_WIDTH / ARROW_LENGTH / 2;
        return tip + " " + base.plus(dx, dy) + " " + base.plus(-dx, -dy);
    }

    private Point back(double distance) {
        Point tip = points.get(points.size() - 1);
        Point before = points.get(points.size() - 2);
        return tip.towards(before, distance / Math.max(0.1, tip.distance(before)));
    }
}
