package org.phasewright.diagram;

import java.util.List;

/** The palette: Okabe and Ito's colours for kinds and viridis for amounts, both of which the colour-blind can tell apart. */
public final class Colours {
    public static final int INK = 0x2B3440;
    public static final int MUTED = 0x66707D;
    public static final int FAINT = 0xB4BBC4;
    public static final int RULE = 0xE3E6EA;
    public static final int PAPER = 0xFFFFFF;
    public static final int ACCENT = 0x0072B2;
    public static final int SELECTED = 0xB5DCF5;
    public static final int HIGHLIGHT = 0xFFD95A;
    public static final int ERROR = 0xC62828;
    public static final int WARNING = 0xE69F00;
    public static final int TWO_PHASES = 0xCC79A7;
    public static final List<Integer> PHASES = List.of(0xD55E00, 0x009E73, 0x0072B2);
    /** From good and light to bad and dark. */
    public static final List<Integer> RAMP = List.of(0x9BD93C, 0x3DBC74, 0x1F968B, 0x31688E, 0x443983, 0x440154);

    private Colours() {}

    /** @param phases numbered from 1 */
    public static int of(int[] phases) {
        return phases.length == 1 ? PHASES.get(phases[0] - 1) : phases.length == 2 ? TWO_PHASES : INK;
    }
}
