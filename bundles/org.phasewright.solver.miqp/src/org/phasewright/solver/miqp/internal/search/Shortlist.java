package org.phasewright.solver.miqp.internal.search;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;

/** Keeps the given number of items with the lowest scores, each key once. */
final class Shortlist<T> {
    /** An item with its score. */
    record Scored<T>(double score, long key, T item) {}

    private final int capacity;
    private final Comparator<Scored<T>> order =
            Comparator.<Scored<T>>comparingDouble(Scored::score).thenComparingLong(Scored::key);
    private final PriorityQueue<Scored<T>> worstFirst = new PriorityQueue<>(order.reversed());
    private final Set<Long> keys = new HashSet<>();
    private double threshold = Double.POSITIVE_INFINITY;

    Shortlist(int capacity) {
        this.capacity = capacity;
    }

    /** A well-mixed key for an option. That of a plan is the exclusive or of its options'. */
    static long key(int option) {
        long mixed = (option + 1) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ mixed >>> 30) * 0xBF58476D1CE4E5B9L;
        return mixed ^ mixed >>> 27;
    }

    boolean hasRoomFor(double score) {
        return score < threshold;
    }

    boolean wants(double score, long key) {
        return hasRoomFor(score) && !keys.contains(key);
    }

    void add(double score, long key, T item) {
        keys.add(key);
        worstFirst.add(new Scored<>(score, key, item));
        if (worstFirst.size() > capacity) {
            keys.remove(worstFirst.poll().key());
        }
        threshold = worstFirst.size() == capacity ? worstFirst.peek().score() : threshold;
    }

    List<Scored<T>> bestFirst() {
        return worstFirst.stream().sorted(order).toList();
    }
}
