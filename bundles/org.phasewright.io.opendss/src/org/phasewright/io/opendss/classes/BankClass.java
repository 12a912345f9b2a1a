package org.phasewright.io.opendss.classes;

import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.io.opendss.script.Script;
import org.phasewright.io.opendss.script.Token;

/** What capacitors and reactors share: a second bus that goes to ground until it is given, and legs in wye or delta. */
abstract class BankClass extends LegsClass {
    BankClass(String title, String specification) {
        super(title, specification + DELIVERY_TAIL);
    }

    @Override
    final int conductors(DssObject bank) {
        return bank.isDelta("conn") ? LegGroups.conductors(bank) : bank.count("phases");
    }

    @Override
    public void changed(DssObject bank, String property, Token token, Script script) {
        super.changed(bank, property, token, script);
        switch (property) {
            case "phases" -> {
                if (bank.isDelta("conn")
                        && bank.count("phases") >= 3
                        && bank.count("phases") == bank.number("phasesBefore", 3)) {
                    bank.doubt(
                            "conductors",
                            script,
                            "it is a closed delta. With conn=delta before phases, OpenDSS 0.14.5 adds a grounded conductor and puts one leg to that. Give phases first.");
                }
                bank.put("phasesBefore", bank.get("phases"));
            }
            case "bus1" -> {
                if (!bank.flag("busSeries")) {
                    bank.put("bus2", null);
                }
            }
            case "bus2" -> {
                if (!BusText.busName(token.lower()).equals(BusText.busName(bank.text("bus1")))) {
                    bank.put("busSeries", true);
                }
            }
            default -> {}
        }
    }
}
