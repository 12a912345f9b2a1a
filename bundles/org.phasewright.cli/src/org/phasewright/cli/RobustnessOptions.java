package org.phasewright.cli;

import org.phasewright.api.TrialOptions;
import picocli.CommandLine.Option;

/** The options of balance that ask whether the chosen plan will hold. */
final class RobustnessOptions {
    @Option(
            names = "--robustness",
            description = "Try the chosen plan on other loads and on wrong phase records. A report always does.")
    private boolean asked;

    @Option(
            names = "--load-error",
            paramLabel = "PERCENT",
            description = "The standard deviation of each load. Default: ${DEFAULT-VALUE}.")
    private double loadPercent = new TrialOptions().loadErrorPercent();

    @Option(
            names = "--phase-error",
            paramLabel = "PERCENT",
            description = "The share of phase records that are wrong. Default: ${DEFAULT-VALUE}.")
    private double phasePercent = new TrialOptions().phaseErrorPercent();

    @Option(
            names = "--trials",
            paramLabel = "N",
            description = "How often errors are drawn. Default: 20 to 200, by the feeder's size.")
    private int trials;

    @Option(names = "--seed", paramLabel = "N", description = "Of those errors. Default: 1.")
    private Long seed;

    /** Setting how it is done asks for it too. */
    boolean isAsked() {
        return asked || !options().equals(new TrialOptions());
    }

    TrialOptions options() {
        TrialOptions options = new TrialOptions()
                .loadErrorPercent(loadPercent)
                .phaseErrorPercent(phasePercent)
                .count(trials);
        return seed == null ? options : options.seed(seed);
    }
}
