package org.phasewright.study.generation;

import java.util.OptionalDouble;
import org.phasewright.numerics.Complex;

/** A generator whose output is more than its stated power times its profile. It has a state, and so serves one thread. */
abstract class Plant {
    /** Goes to a time of the study, in hours; NaN for rated loads. */
    void begin(double hour, double stepHours) {
        // Most output needs no clock.
    }

    /** Gives only a share of what it would, until it goes to another time. */
    void give(Output output, double hour) {
        // A machine's share is in its stated power.
    }

    /** Ends a step in which it gave this much. */
    void end(double kw, double hours) {
        // Most plants store nothing.
    }

    /**
     * In kVA, before it has seen a voltage.
     *
     * @param stated its power times its profile
     */
    abstract Complex offer(Complex stated);

    /** In kVA, at a measured voltage and its present output. */
    abstract Complex response(double pu, Complex present);

    /** Whether voltage has a say in its output. */
    abstract boolean responds();

    /** The change of output against which an error in it is judged. */
    abstract double scaleKva();

    /** The share of its capacity that is charged; empty if it stores nothing. */
    OptionalDouble storedPercent() {
        return OptionalDouble.empty();
    }
}
