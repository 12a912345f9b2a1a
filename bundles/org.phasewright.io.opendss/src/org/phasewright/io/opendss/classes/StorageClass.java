package org.phasewright.io.opendss.classes;

import java.util.List;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.io.opendss.script.Script;
import org.phasewright.io.opendss.script.Token;

/** Storage. Its charge and reserve are held in kWh, from the rating of the moment at which they are given. */
final class StorageClass extends InverterClass {
    StorageClass() {
        super(
                "Storage",
                "phases=3 bus1:t kv=12.47 conn:t kw kvar=0 pf=1 kva=25 %cutin=0 %cutout=0 effcurve>xycurve varfollowinverter:b kvarmax=25 kvarmaxabs=25 "
                        + VAR_LIMITS
                        + "kwrated=25 %kwrated=100 kwhrated=50 kwhstored=50 %stored %reserve=20 state:x %discharge=100 %charge=100 %effcharge=90 %effdischarge=90 %idlingkw=1 %idlingkvar~ %r~ %x~ model=1 vminpu=0.9 vmaxpu=1.1"
                        + " balanced:b limitcurrent:b yearly>loadshape daily>loadshape duty>loadshape dispmode:x dischargetrigger=0 chargetrigger=0 timechargetrig=2 class~ dynadll~ dynadata~ usermodel~ userdata~ debugtrace~ "
                        + DYNAMICS);
    }

    @Override
    public List<String> notCopied() {
        return List.of("kvar", "wattpriority", "pfpriority");
    }

    @Override
    public void changed(DssObject storage, String property, Token token, Script script) {
        super.changed(storage, property, token, script);
        if (property.matches("kw|state")) {
            storage.put("refused", null);
            storage.settle("state");
        }
        switch (property) {
            case "kw" -> {
                storage.put("state", token.number() > 0 ? "discharging" : token.number() < 0 ? "charging" : "idling");
                if (token.number() != 0) {
                    storage.put(
                            token.number() > 0 ? "%discharge" : "%charge",
                            100 * Math.abs(token.number()) / storage.number("kwrated"));
                    storage.put("kwOfRating", storage.number("kwrated"));
                }
            }
            case "kwrated" -> {
                if (!storage.flag("kvaGiven")) {
                    storage.put("kva", token.number());
                }
                if (storage.number("kwOfRating", token.number()) != token.number() && !storage.flag("ratingGiven")) {
                    storage.doubt(
                            "kw",
                            script,
                            "kw came before kwrated, so it is a share of the default 25 kW and grows with the rating, as in OpenDSS. Give kw after kwrated.");
                }
                storage.put("ratingGiven", true);
            }
            case "kwhrated", "%reserve" -> {
                storage.put("reserveKwh", storage.number("kwhrated") * storage.number("%reserve") / 100);
                if (property.equals("kwhrated")) {
                    storage.put("kwhstored", token.number());
                }
            }
            case "%stored" -> storage.put("kwhstored", storage.number("kwhrated") * token.number() / 100);
            case "state" ->
                storage.put(
                        property,
                        token.choice("idling", "idle", "charging", "charge", "discharging", "discharge")
                                .replaceAll("e$", "ing"));
            case "dispmode" ->
                storage.put(property, token.choice("default", "loadlevel", "price", "external", "follow"));
            default -> {}
        }
    }

    /** One that cannot do as it is told becomes idle, and stays so whatever later lines give it. */
    @Override
    public void finish(DssObject storage, Script script) {
        double stored = storage.number("kwhstored");
        if (storage.text("state").equals("charging")
                ? stored >= storage.number("kwhrated")
                : storage.text("state").equals("discharging") && stored <= storage.number("reserveKwh", 0)) {
            storage.put("refused", storage.get("state"));
            storage.put("state", "idling");
        } else if (storage.text("refused").equals("charging")
                ? stored < storage.number("kwhrated")
                : storage.has("refused") && stored > storage.number("reserveKwh", 0)) {
            storage.doubt(
                    "state",
                    script,
                    "an earlier line left it too full to charge or too empty to discharge, so it is idle, as in OpenDSS. Repeat its state here.");
            storage.put("refused", null);
        }
    }
}
