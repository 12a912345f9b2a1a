package org.example.solvers;

import java.util.stream.DoubleStream;
import org.phasewright.model.Feeder;
import org.phasewright.model.Load;
import org.phasewright.model.rules.Findings;
import org.phasewright.model.rules.ValidationRule;

/** A utility's connection policy, as a rule: above a certain size a load must take three phases. */
public final class LargeSinglePhaseLoad implements ValidationRule {
    private static final int LARGEST_KW = 200;

    @Override
    public void check(Feeder feeder, Findings findings) {
        for (Load load : feeder.getLoads()) {
            double[] kw = DoubleStream.of(load.getKwA(), load.getKwB(), load.getKwC())
                    .filter(each -> each != 0)
                    .toArray();
            if (kw.length == 1 && kw[0] > LARGEST_KW) {
                findings.warning(
                        load,
                        "It draws more than " + LARGEST_KW
                                + " kW from a single connection. Consider a three-phase service.");
            }
        }
    }
}
