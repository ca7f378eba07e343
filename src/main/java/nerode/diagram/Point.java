package nerode.diagram;

import java.math.BigDecimal;

/** A place in a diagram, in pixels, with y growing downwards. */
record Point(double x, double y) {
    Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    Point towards(Point other, double share) {
        return new Point(x + (other.x - x) * share, y + (other.y - y) * share);
    }

    double distance(Point other) {
        return StrictMath.hypot(other.x - x, other.y - y);
    }

    @Override
    public String toString() {
        return rounded(x) + "," + rounded(y);
    }

    static String rounded(double value) {
        return BigDecimal.valueOf(Math.round(value * 10), 1)
                .stripTrailingZeros()
                .toPlainString();
    }
}
