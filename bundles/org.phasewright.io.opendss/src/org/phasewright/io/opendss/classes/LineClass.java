package org.phasewright.io.opendss.classes;

import java.util.Map;
import java.util.stream.Stream;
import org.phasewright.common.text.Wording;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.io.opendss.script.Script;
import org.phasewright.io.opendss.script.Token;
import org.phasewright.model.problems.InvalidInputException;

/**
 * Lines. Beside its properties a line holds "per", the unit that its impedances are per, and "code", the line code that it
 * still follows. OpenDSS turns new sequence values into matrices only when it next builds its equations, and so over any
 * matrices that were given since; "pendingSince" marks that.
 */
final class LineClass extends ImpedanceClass {
    LineClass() {
        super(
                "Line",
                "bus1:t bus2:t linecode>linecode length=1 phases=3 " + SEQUENCE + MATRICES + "switch:b " + EARTH
                        + "geometry>linegeometry units:x spacing>linespacing wires:x earthmodel:x cncables:x tscables:x b1 b0 seasons~ ratings~ linetype~"
                        + DELIVERY_TAIL);
    }

    @Override
    public void created(DssObject line, Script script) {
        super.created(line, script);
        line.put("earthmodel", script.options.get("earthmodel"));
        line.put("createdAtBuild", script.builds());
    }

    @Override
    public void like(DssObject line, DssObject other, Script script) {
        Object created = line.get("createdAtBuild");
        super.like(line, other, script);
        line.put("createdAtBuild", created);
        line.put("copiedImpedance", true);
        line.put("pendingSince", null);
        line.put("sequenceChanged", null);
        if (isPending(other, script) || other.has("geometry") || other.has("spacing")) {
            line.doubt(
                    "like",
                    script,
                    "like= has copied the impedance. OpenDSS has not worked that out by then, and uses its default one. State it here.");
        }
    }

    private static boolean isPending(DssObject line, Script script) {
        return line.number("pendingSince", -1) == script.builds();
    }

    @Override
    public void changed(DssObject line, String property, Token token, Script script) {
        switch (property) {
            case "phases" -> setPhases(line);
            case "r1", "x1", "r0", "x0", "c1", "c0", "b1", "b0" -> {
                setSequence(line, property, token);
                bySequence(line, script);
                line.put("switchValues", null);
                line.put(
                        "capacitanceGiven",
                        line.flag("capacitanceGiven") || property.startsWith("b") || property.startsWith("c"));
            }
            case "rmatrix", "xmatrix", "cmatrix" -> {
                setMatrix(line, property, line.count("phases"), line.count("phases") == 1, token, script);
                line.put("capacitanceGiven", line.flag("capacitanceGiven") || property.equals("cmatrix"));
                ownImpedance(line);
                byMatrices(line, script);
                if (line.flag("givenrmatrix") && line.flag("givenxmatrix")) {
                    line.settle("like");
                }
            }
            case "linecode" -> follow(line, line.reference("linecode"), script);
            case "units" -> {
                line.put("units", Lengths.read(line, property, token, script));
                if (!line.has("code") && line.text("per").isEmpty()) {
                    line.put("per", line.get("units"));
                }
            }
            case "switch" -> {
                if (line.flag(property)) {
                    dropMatrices(line);
                    Map.of("r1", 1.0, "x1", 1.0, "r0", 1.0, "x0", 1.0, "c1", 1.1, "c0", 1.0, "length", 0.001)
                            .forEach(line::put);
                    bySequence(line, script);
                    line.put("switchValues", true);
                }
            }
            case "earthmodel" -> line.put(property, token.choice("deri", "carson", "fullcarson"));
            case "geometry", "spacing" -> useGeometry(line, property);
            case "wires", "cncables", "tscables" -> GeometryClass.setConductors(line, property, token, script);
            case "basefreq" -> {
                double ratio = line.number("matricesFor") / line.number("basefreq");
                if (!line.has("rmatrix") && !isPending(line, script) && ratio != 1) {
                    Stream.of("c1", "c0").forEach(key -> line.put(key, line.number(key) * ratio));
                }
                rebase(line);
            }
            default -> {}
        }
    }

    private static void setPhases(DssObject line) {
        DssObject geometry = line.reference("geometry");
        int fixed = geometry != null
                ? GeometryClass.conductorCount(geometry)
                : line.has("rmatrix")
                        ? (int) Math.round(Math.sqrt(line.numbers("rmatrix").length))
                        : line.count("phases");
        if (fixed != line.count("phases")) {
            line.put("phases", (double) fixed);
            throw new InvalidInputException("its line code, matrix or geometry has " + Wording.count(fixed, "conductor")
                    + ". Use one that fits.");
        }
        if (fixed != line.number("sizeBefore", 3)) {
            workedOut(line);
            resize(line, fixed);
        }
    }

    private static void resize(DssObject line, double phases) {
        line.put("phases", phases);
        line.put("sizeBefore", phases);
    }

    private static void workedOut(DssObject line) {
        line.remove("pendingSince", "sequenceChanged", "overridden");
        Stream.of("like", "matrices").forEach(line::settle);
    }

    private static void bySequence(DssObject line, Script script) {
        workedOut(line);
        ownImpedance(line);
        line.put("sequenceChanged", true);
        line.put("pendingSince", script.builds());
    }

    /** Converters write switch=yes before a line code, and their results rest on OpenDSS's keeping the switch's values. */
    private static void byMatrices(DssObject line, Script script) {
        if (isPending(line, script) && line.flag("switchValues")) {
            line.put("overridden", true);
        } else if (isPending(line, script)) {
            line.doubt(
                    "matrices",
                    script,
                    "its matrices are used. OpenDSS replaces them by sequence values, since one such as r1 or c1 came before. Remove that.");
        }
    }

    /** A line that states an impedance leaves its code or geometry, and forgets its unit of length. */
    private static void ownImpedance(DssObject line) {
        line.remove("code", "geometry", "spacing", "units", "per", "copiedImpedance", "cables");
        line.settle("units");
    }

    private static void follow(DssObject line, DssObject code, Script script) {
        if (code == null) {
            return;
        }
        line.take(
                code, "rmatrix", "xmatrix", "cmatrix", "rg", "xg", "rho", "basefreq", "basefreqStated", "matricesFor");
        line.remove("geometry", "spacing", "copiedImpedance", "cables");
        line.settle("like");
        if (code.has("rmatrix")) {
            byMatrices(line, script);
        } else {
            SEQUENCE_KEYS.forEach(key -> line.put(key, code.get(key)));
            workedOut(line);
        }
        resize(line, code.number("nphases"));
        line.put("normamps", code.get("normamps"));
        line.put("per", code.get("units"));
        line.put("code", code);
    }

    private static void useGeometry(DssObject line, String property) {
        DssObject shape = line.reference(property);
        if (shape != null) {
            line.remove("code", "normamps", "copiedImpedance", property.equals("geometry") ? "spacing" : "geometry");
            dropMatrices(line);
            workedOut(line);
            resize(line, property.equals("geometry") ? GeometryClass.conductorCount(shape) : shape.count("nphases"));
        }
    }
}
