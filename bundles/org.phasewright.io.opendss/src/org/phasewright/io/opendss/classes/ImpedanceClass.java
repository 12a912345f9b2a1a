package org.phasewright.io.opendss.classes;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.phasewright.io.opendss.script.DssClass;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.io.opendss.script.Script;
import org.phasewright.io.opendss.script.Token;

/** What lines and line codes share: an impedance by sequence values or by matrices, whichever came last. */
public abstract class ImpedanceClass extends DssClass {
    static final String SEQUENCE = "r1=0.058 x1=0.1206 r0=0.1784 x0=0.4047 c1=3.4 c0=1.6 ";
    static final String MATRICES = "rmatrix:x xmatrix:x cmatrix:x ";
    static final String EARTH = "rg=0.01805 xg=0.155081 rho=100 ";
    public static final List<String> SEQUENCE_KEYS = List.of("r1", "x1", "r0", "x0", "c1", "c0");
    static final List<String> MATRIX_KEYS = List.of("rmatrix", "xmatrix", "cmatrix");

    ImpedanceClass(String title, String specification) {
        super(title, specification);
    }

    /** A susceptance becomes the capacitance that it stands for. */
    static void setSequence(DssObject object, String property, Token token) {
        if (property.startsWith("b")) {
            object.put("c" + property.charAt(1), token.number() * 1000 / (2 * Math.PI * object.number("basefreq")));
        }
        dropMatrices(object);
    }

    static void dropMatrices(DssObject object) {
        for (String key : MATRIX_KEYS) {
            object.put(key, null);
            object.put("given" + key, null);
            object.settle(key);
        }
    }

    /**
     * A matrix that is not given keeps what the sequence values make it.
     *
     * @param positiveOnly whether the zero sequence plays no part in that
     */
    static void setMatrix(
            DssObject object, String property, int size, boolean positiveOnly, Token token, Script script) {
        String[] rows = token.value().split("\\|");
        // Libraries often keep a three-phase cmatrix on codes of fewer phases. For the impedance that would be a grave
        // slip.
        boolean trimmed = property.equals("cmatrix") && rows.length > size && !rows[size].isBlank();
        double[] given = trimmed
                ? Matrices.leading(Matrices.parse(token, rows.length, script), size)
                : Matrices.parse(token, size, script);
        if (trimmed) {
            object.doubt(
                    "oversize",
                    script,
                    "its cmatrix has more rows than it has phases. The first are used, as in OpenDSS.");
        }
        if (!object.has("rmatrix")) {
            Stream.of("r", "x", "c")
                    .forEach(part -> object.put(
                            part + "matrix",
                            Matrices.ofSequence(
                                    size,
                                    object.number(part + "1"),
                                    object.number(part + (positiveOnly ? "1" : "0")))));
        }
        object.put(property, given);
        object.put("given" + property, true);
    }

    /** OpenDSS holds a capacitance matrix as susceptances, at the base frequency of the moment. */
    static void rebase(DssObject object) {
        double ratio = object.number("matricesFor") / object.number("basefreq");
        if (object.has("cmatrix") && ratio != 1) {
            object.put(
                    "cmatrix",
                    Arrays.stream(object.numbers("cmatrix")).map(c -> c * ratio).toArray());
        }
        object.put("matricesFor", object.get("basefreq"));
    }

    @Override
    public void created(DssObject object, Script script) {
        object.put("matricesFor", object.get("basefreq"));
    }
}
