package org.phasewright.api;

import java.util.List;
import org.phasewright.model.Bus;
import org.phasewright.model.Element;
import org.phasewright.model.Equipment;
import org.phasewright.study.plans.Step;

/** One job for a crew: what was on phase {@code from().charAt(i)} goes to phase {@code to().charAt(i)}. */
public final class PhaseMove {
    private final Step step;
    private final Prices prices;
    private final CallersFeeder caller;
    private final List<Equipment> elements;
    private final Bus bus;

    PhaseMove(Step step, Prices prices, CallersFeeder caller) {
        this.step = step;
        this.prices = prices;
        this.caller = caller;
        elements = step.move().part().elements().stream()
                .map(element -> caller.own(element, Equipment.class))
                .toList();
        bus = caller.own(step.move().bus(), Bus.class);
    }

    /** What is reconnected: a customer's elements, or the links at the head of a lateral. */
    public List<Equipment> elements() {
        return elements;
    }

    /** All that moves with it: for a lateral, every bus, link and shunt behind its tap. */
    public List<Element> carried() {
        return step.move().part().whole().stream()
                .map(element -> caller.own(element, Element.class))
                .toList();
    }

    /** That of the element, or of the premises or bank. */
    public String name() {
        return step.move().part().name();
    }

    /** As a work order calls it, such as {@code load}, {@code transformer} or {@code lateral}. */
    public String kind() {
        return step.move().part().kind();
    }

    public Bus bus() {
        return bus;
    }

    public String from() {
        return step.move().from();
    }

    public String to() {
        return step.move().to();
    }

    /** Whether motors behind it would turn the other way. */
    public boolean reversesSequence() {
        return step.move().reversesSequence();
    }

    /** Counts from 1. Moves with the same number must all be made before the supply is restored. */
    public int outage() {
        return step.outage();
    }

    /** What its customers draw at rated voltage; over all steps, the mean. Generation is negative. */
    public double kw() {
        return step.kw();
    }

    public int customers() {
        return step.move().part().customerCount();
    }

    public double cost() {
        return prices.valuation().moves().of(step);
    }

    @Override
    public String toString() {
        return kind() + " " + name() + " at bus " + step.move().bus().getName() + ": " + from() + " to " + to();
    }
}
