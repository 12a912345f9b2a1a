package org.phasewright.io.opendss.classes;

import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.io.opendss.script.Script;
import org.phasewright.io.opendss.script.Token;

/** Reactors. Of the ways to give the reactance, the last one used is held as "given". */
final class ReactorClass extends BankClass {
    ReactorClass() {
        super(
                "Reactor",
                "bus1:t bus2:t phases=3 kvar=100 kv=12.47 conn:t rmatrix:x xmatrix:x parallel:b r=0 x rp=0 z1:a z2:a z0:a z:a rcurve>xycurve lcurve>xycurve lmh");
    }

    @Override
    public void changed(DssObject reactor, String property, Token token, Script script) {
        super.changed(reactor, property, token, script);
        switch (property) {
            case "rmatrix", "xmatrix" -> reactor.put(property, Matrices.parse(token, reactor.count("phases"), script));
            case "z" -> {
                reactor.put("r", reactor.complex("z").re());
                reactor.put("x", reactor.complex("z").im());
            }
            case "lmh" -> reactor.put("x", token.number() * 2 * Math.PI * reactor.number("basefreq") / 1000);
            default -> {}
        }
        if (property.matches("kvar|.matrix|x|z1?|lmh")) {
            reactor.put("given", property.matches("z|lmh") ? "x" : property);
        }
    }
}
