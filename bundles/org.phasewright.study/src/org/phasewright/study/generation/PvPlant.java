package org.phasewright.study.generation;

import org.phasewright.model.Profile;
import org.phasewright.model.PvSystem;
import org.phasewright.model.electrical.Curve;
import org.phasewright.model.elements.Profiles;

/** Panels give their rated power × irradiance × the factor for their temperature. */
final class PvPlant extends InverterPlant {
    private final PvSystem pv;

    PvPlant(PvSystem pv, boolean controlled) {
        super(pv, controlled);
        this.pv = pv;
    }

    @Override
    void begin(double hour, double stepHours) {
        shine(pv.getIrradiance(), hour);
    }

    @Override
    void give(Output output, double hour) {
        shine(output.solar() * (Double.isNaN(hour) ? Math.max(1, pv.getIrradiance()) : pv.getIrradiance()), hour);
    }

    private void shine(double irradiance, double hour) {
        double temperature = at(pv.getTemperatureProfile(), hour, pv.getTemperatureC());
        double dcKw =
                ratedKw() * irradiance * at(pv.getProfile(), hour, 1) * Curve.at(pv.getTemperatureCurve(), temperature);
        setAvailableKw(cutInOrOut(dcKw) ? dcKw * efficiency(dcKw) : 0);
    }

    private static double at(Profile profile, double hour, double rated) {
        return profile == null || Double.isNaN(hour) ? rated : Profiles.active(profile, hour);
    }

    @Override
    boolean isIdle() {
        return false;
    }
}
