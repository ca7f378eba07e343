package nerode.diagram;

/** A state's circle, stretched to an ellipse where its name is long. */
record Shape(Point centre, double width, double height) {
    /** Where the line from the centre to the point leaves the shape. */
    Point rimTowards(Point point) {
        double reach = StrictMath.hypot(2 * (point.x() - centre.x()) / width, 2 * (point.y() - centre.y()) / height);
        return reach == 0 ? centre : centre.towards(point, 1 / reach);
    }
}
