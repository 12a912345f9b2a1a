package org.phasewright.model.internal.check;

import org.phasewright.model.Transformer;
import org.phasewright.model.rules.Findings;
import org.phasewright.numerics.internal.Figures;

/** A resistance above the figure on the nameplate means that the two were swapped or given in other units. */
final class TransformerResistance implements Rule {
    /** Below this the unit is an idealised one, as regulators often are. */
    private static final double NEGLIGIBLE_PERCENT = 0.5;

    @Override
    public void check(Inspection inspection, Findings findings) {
        for (Transformer transformer : inspection.sound(Transformer.class)) {
            double resistance = transformer.getWindings().get(0).getResistancePercent()
                    + transformer.getWindings().get(1).getResistancePercent();
            // Small distribution units do have R a little above X.
            if (resistance > NEGLIGIBLE_PERCENT
                    && resistance > Math.min(1.5 * transformer.getX12Percent(), transformer.getX12Percent() + 1)) {
                findings.warning(
                        transformer,
                        "its resistance of " + Figures.brief(resistance) + " % exceeds its leakage impedance of "
                                + Figures.brief(transformer.getX12Percent()) + " %. Check both against the nameplate.");
            }
        }
    }
}
