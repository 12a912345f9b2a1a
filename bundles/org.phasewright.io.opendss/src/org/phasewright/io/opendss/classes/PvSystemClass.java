package org.phasewright.io.opendss.classes;

import java.util.List;

/** PV systems. */
final class PvSystemClass extends InverterClass {
    PvSystemClass() {
        super(
                "PVSystem",
                "phases=3 bus1:t kv=12.47 irradiance=1 pmpp=500 %pmpp=100 temperature=25 pf=1 conn:t kvar=0 kva=500 %cutin=20 %cutout=20 effcurve>xycurve p-tcurve>xycurve %r~ %x~ model=1 vminpu=0.9"
                        + " vmaxpu=1.1 balanced:b limitcurrent:b yearly>loadshape daily>loadshape duty>loadshape tyearly>tshape tdaily>tshape tduty>tshape class~ usermodel~ userdata~ debugtrace~ varfollowinverter:b dutystart=0 "
                        + VAR_LIMITS + "kvarmax=500 kvarmaxabs=500 " + DYNAMICS);
    }

    @Override
    public List<String> notCopied() {
        return List.of("%pmpp", "kvar", "wattpriority", "pfpriority");
    }
}
