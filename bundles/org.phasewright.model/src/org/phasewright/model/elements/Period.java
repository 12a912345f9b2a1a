package org.phasewright.model.elements;

/**
 * The load states that a study covers.
 *
 * @param step the one step meant, counting from 1; 0 for rated loads and for all steps
 */
public record Period(int step, boolean allSteps) {
    public static final Period RATED = new Period(0, false);
    public static final Period ALL_STEPS = new Period(0, true);

    public static Period step(int step) {
        return new Period(step, false);
    }

    public String label() {
        return allSteps ? "all steps" : step == 0 ? "rated loads" : "step " + step;
    }
}
