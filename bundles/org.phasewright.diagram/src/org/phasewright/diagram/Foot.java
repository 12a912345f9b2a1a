package org.phasewright.diagram;

/**
 * The point of a route that is nearest to another.
 *
 * @param share of the route's length that lies before it
 */
public record Foot(double x, double y, double distance, double share) {
    /** @param route x and y in turn */
    public static Foot on(double[] route, double x, double y) {
        Foot nearest = new Foot(route[0], route[1], Double.POSITIVE_INFINITY, 0);
        double passed = 0;
        for (int i = 0; i + 3 < route.length; i += 2) {
            double dx = route[i + 2] - route[i];
            double dy = route[i + 3] - route[i + 1];
            double along = Math.max(
                    0, Math.min(1, ((x - route[i]) * dx + (y - route[i + 1]) * dy) / Math.max(1, dx * dx + dy * dy)));
            double distance = Math.hypot(route[i] + along * dx - x, route[i + 1] + along * dy - y);
            if (distance < nearest.distance) {
                nearest = new Foot(
                        route[i] + along * dx,
                        route[i + 1] + along * dy,
                        distance,
                        passed + along * Math.hypot(dx, dy));
            }
            passed += Math.hypot(dx, dy);
        }
        return new Foot(nearest.x, nearest.y, nearest.distance, nearest.share / Math.max(1, passed));
    }
}
