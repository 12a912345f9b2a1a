package org.phasewright.solver.miqp.internal.search;

import java.util.stream.IntStream;

/** A k-d tree over combinations, which also skips those with too many moves or too early a group. */
final class PointTree {
    private static final int LEAF = 8;

    /** A search for the points near a target, whose radius may shrink as it goes. */
    abstract static class Query {
        double[] target;
        int mostMoves;
        int afterPlace;
        double radiusSquared;

        abstract void found(int combination, double distanceSquared);
    }

    private final Combinations set;
    private final int dimensions;
    private final int[] order;
    private final double[] low;
    private final double[] high;
    private final int[] leastMoves;
    private final int[] latestPlace;

    PointTree(Combinations set) {
        this.set = set;
        dimensions = set.dimensions;
        order = IntStream.range(0, set.size()).toArray();
        int nodes = 4 * Integer.highestOneBit(set.size() / LEAF + 1);
        low = new double[nodes * dimensions];
        high = new double[nodes * dimensions];
        leastMoves = new int[nodes];
        latestPlace = new int[nodes];
        build(1, 0, order.length);
    }

    private double coordinate(int index, int d) {
        return set.points[order[index] * dimensions + d];
    }

    private void build(int node, int from, int to) {
        int widest = 0;
        int at = node * dimensions;
        for (int d = 0; d < dimensions; d++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int i = from; i < to; i++) {
                double value = coordinate(i, d);
                least = value < least ? value : least;
                most = value > most ? value : most;
            }
            low[at + d] = least;
            high[at + d] = most;
            widest = most - least > high[at + widest] - low[at + widest] ? d : widest;
        }
        leastMoves[node] = Integer.MAX_VALUE;
        for (int i = from; i < to; i++) {
            leastMoves[node] = Math.min(leastMoves[node], set.moves[order[i]]);
            latestPlace[node] = Math.max(latestPlace[node], set.firstPlace[order[i]]);
        }
        if (to - from > LEAF) {
            int middle = (from + to) >>> 1;
            select(from, to - 1, middle, widest);
            build(2 * node, from, middle);
            build(2 * node + 1, middle, to);
        }
    }

    /** Hoare's selection: puts the point of the given rank in its place. */
    private void select(int first, int last, int rank, int d) {
        int left = first;
        int right = last;
        while (left < right) {
            double pivot = coordinate(rank, d);
            int i = left;
            int j = right;
            while (i <= j) {
                while (coordinate(i, d) < pivot) {
                    i++;
                }
                while (coordinate(j, d) > pivot) {
                    j--;
                }
                if (i <= j) {
                    int swapped = order[i];
                    order[i++] = order[j];
                    order[j--] = swapped;
                }
            }
            left = j < rank ? i : left;
            right = rank < i ? j : right;
        }
    }

    void search(Query query) {
        search(query, 1, 0, order.length, gap(query, 1));
    }

    private void search(Query query, int node, int from, int to, double gap) {
        if (gap > query.radiusSquared || leastMoves[node] > query.mostMoves || latestPlace[node] <= query.afterPlace) {
            return;
        }
        if (to - from <= LEAF) {
            scan(query, from, to);
            return;
        }
        int middle = (from + to) >>> 1;
        double left = gap(query, 2 * node);
        double right = gap(query, 2 * node + 1);
        if (left <= right) {
            search(query, 2 * node, from, middle, left);
        }
        search(query, 2 * node + 1, middle, to, right);
        if (left > right) {
            search(query, 2 * node, from, middle, left);
        }
    }

    private void scan(Query query, int from, int to) {
        for (int i = from; i < to; i++) {
            double square = 0;
            for (int d = 0; d < dimensions; d++) {
                square += (coordinate(i, d) - query.target[d]) * (coordinate(i, d) - query.target[d]);
            }
            if (square <= query.radiusSquared
                    && set.moves[order[i]] <= query.mostMoves
                    && set.firstPlace[order[i]] > query.afterPlace) {
                query.found(order[i], square);
            }
        }
    }

    private double gap(Query query, int node) {
        double square = 0;
        for (int d = 0; d < dimensions; d++) {
            double below = low[node * dimensions + d] - query.target[d];
            double above = query.target[d] - high[node * dimensions + d];
            square += below > 0 ? below * below : above > 0 ? above * above : 0;
        }
        return square;
    }
}
