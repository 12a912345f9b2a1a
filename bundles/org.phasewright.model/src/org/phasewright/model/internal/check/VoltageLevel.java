package org.phasewright.model.internal.check;

import org.phasewright.model.Branch;
import org.phasewright.model.rules.Findings;
import org.phasewright.numerics.internal.Figures;

/** Only a transformer joins different voltage levels. */
final class VoltageLevel implements Rule {
    @Override
    public void check(Inspection inspection, Findings findings) {
        for (Branch branch : inspection.active(Branch.class)) {
            double from = inspection.topology().baseVolts(branch.getFrom()) * Math.sqrt(3) / 1000;
            double to = inspection.topology().baseVolts(branch.getTo()) * Math.sqrt(3) / 1000;
            // Neutrals are bonded across transformers.
            boolean carriesPhase =
                    inspection.topology().terminals(branch).stream().anyMatch(end -> end.phases().length > 0);
            if (carriesPhase && Math.max(from, to) > 1.2 * Math.min(from, to)) {
                findings.warning(
                        branch,
                        "it joins " + Figures.brief(from) + " kV to " + Figures.brief(to)
                                + " kV. Check its buses, or put a transformer here.");
            }
        }
    }
}
