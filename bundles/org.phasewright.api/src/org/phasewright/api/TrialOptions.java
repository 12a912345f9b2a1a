package org.phasewright.api;

import org.phasewright.study.robustness.Uncertainty;

/** How far the data may be from the truth. A refused value throws {@link org.phasewright.model.problems.InvalidInputException}. */
public final class TrialOptions {
    private Uncertainty uncertainty = Uncertainty.DEFAULT;

    /** The standard deviation of each load, in percent. By default 20. */
    public TrialOptions loadErrorPercent(double percent) {
        return take(new Uncertainty(percent, phaseErrorPercent(), uncertainty.trials(), uncertainty.seed()));
    }

    public double loadErrorPercent() {
        return uncertainty.loadPercent();
    }

    /** The share of phase records that are wrong, in percent. By default 5. */
    public TrialOptions phaseErrorPercent(double percent) {
        return take(new Uncertainty(loadErrorPercent(), percent, uncertainty.trials(), uncertainty.seed()));
    }

    public double phaseErrorPercent() {
        return uncertainty.phasePercent();
    }

    /** How often errors are drawn. By default, and for 0, from 20 to 200 times, by the feeder's size. */
    public TrialOptions count(int trials) {
        return take(new Uncertainty(loadErrorPercent(), phaseErrorPercent(), trials, uncertainty.seed()));
    }

    /** The same seed gives the same errors. */
    public TrialOptions seed(long seed) {
        return take(new Uncertainty(loadErrorPercent(), phaseErrorPercent(), uncertainty.trials(), seed));
    }

    private TrialOptions take(Uncertainty other) {
        uncertainty = other;
        return this;
    }

    Uncertainty uncertainty() {
        return uncertainty;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof TrialOptions options && uncertainty.equals(options.uncertainty);
    }

    @Override
    public int hashCode() {
        return uncertainty.hashCode();
    }
}
