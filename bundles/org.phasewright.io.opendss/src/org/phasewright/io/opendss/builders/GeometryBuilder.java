package org.phasewright.io.opendss.builders;

import java.util.List;
import org.phasewright.io.opendss.classes.GeometryClass;
import org.phasewright.io.opendss.classes.Lengths;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.model.ConductorForm;
import org.phasewright.model.ConductorType;
import org.phasewright.model.EarthModel;
import org.phasewright.model.Wire;
import org.phasewright.model.problems.InvalidInputException;

/** Builds the conductor type of a line that is given by a geometry, or by a spacing and wires. */
final class GeometryBuilder {

    private static final double COPPER_TAPE_OHM_M = 2.3718e-8;
    private static final double EPSILON0 = 8.854e-12;

    private GeometryBuilder() {}

    static ConductorType build(DssObject line) {
        DssObject geometry = line.reference("geometry");
        DssObject holder = geometry == null ? line : geometry;
        DssObject spacing = holder.reference("spacing");
        int count = (geometry == null ? spacing : geometry).count("nconds");
        ConductorType type = Draft.FACTORY.createConductorType();
        type.setForm(ConductorForm.GEOMETRY);
        type.setEarthOhmM(line.number("rho"));
        int model =
                line.has("earthmodel") ? List.of("deri", "carson", "fullcarson").indexOf(line.text("earthmodel")) : 0;

        type.setEarthModel(EarthModel.get(model));
        for (int i = 1; i <= count; i++) {
            DssObject data = holder.reference("wire#" + i);
            if (data == null) {
                throw new InvalidInputException(holder + " has no wire for conductor " + i + ". Add it.");
            }
            Wire wire = wire(data);
            wire.setHorizontalM(position(geometry, spacing, "x", i));
            wire.setHeightM(position(geometry, spacing, "h", i));
            wire.setGrounded(i > line.count("phases"));
            type.getWires().add(wire);
        }
        DssObject first = holder.reference("wire#1");
        double amps = geometry != null && geometry.has("normamps")
                ? geometry.number("normamps")
                : first.number("normamps", 0);
        if (amps > 0) {
            type.setAmps(amps);
        }
        return type;
    }

    private static double position(DssObject geometry, DssObject spacing, String key, int conductor) {
        return geometry != null
                ? geometry.number(key + "#" + conductor, 0) * Lengths.metres(geometry.text("units#" + conductor))
                : GeometryClass.position(spacing, key, conductor)
                        * Lengths.metres(spacing.has("units") ? spacing.text("units") : "ft");
    }

    private static Wire wire(DssObject data) {
        double radiusUnit = Lengths.metres(data.text("radunits"));
        double gmrUnit = Lengths.metres(data.text("gmrunits"));
        double perKm = 1000 / Lengths.metres(data.text("runits"));
        if (!data.has("radius") || !data.has("rac")) {
            throw new InvalidInputException(data + " needs a resistance, and a radius or GMR.");
        }
        Wire wire = Draft.FACTORY.createWire();
        // The radius counts for the capacitance alone.
        wire.setRadiusM(data.number("capradius", data.number("radius")) * radiusUnit);
        wire.setGmrM(data.number("gmrac") * gmrUnit);
        wire.setAcOhmPerKm(perKm * data.number("rac"));
        wire.setDcOhmPerKm(perKm * data.number("rdc"));
        if (data.type().name().equals("cndata")) {
            int strands = (int) data.number("k");
            double ring = (data.number("diacable") - data.number("diastrand")) / 2 * radiusUnit;
            double strandGmr = data.number("gmrstrand") * gmrUnit;
            screen(
                    wire,
                    data,
                    data.number("rstrand") * perKm / strands,
                    ring,
                    ring * Math.pow(strandGmr * strands / ring, 1.0 / strands));
            wire.setScreenStrands(strands);
        } else if (data.type().name().equals("tsdata")) {
            double diameter = data.number("diashield") * radiusUnit;
            double tape = data.number("tapelayer") * radiusUnit;
            screen(
                    wire,
                    data,
                    1000
                            * 0.3183
                            * COPPER_TAPE_OHM_M
                            / (diameter * tape * Math.sqrt(50 / (100 - data.number("tapelap")))),
                    (diameter - tape) / 2,
                    (diameter - tape) / 2);
        }
        return wire;
    }

    private static void screen(Wire wire, DssObject data, double ohmPerKm, double radius, double gmr) {
        wire.setScreenOhmPerKm(ohmPerKm);
        wire.setScreenRadiusM(radius);
        wire.setScreenGmrM(gmr);
        double outer = data.number("diains") / 2;
        wire.setInsulationNfPerKm(1e12
                * 2
                * Math.PI
                * EPSILON0
                * data.number("epsr")
                / Math.log(outer / (outer - data.number("inslayer"))));
    }
}
