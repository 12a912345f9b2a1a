package org.phasewright.diagram;

import java.util.List;

/** The palette on white. Kinds have the colours of Okabe and Ito, and scales run from blue to red, which the colour-blind can tell apart. */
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
    public static final int LIT = 0xFFDF70;
    public static final int TRACED = 0xD9C7F5;
    public static final int ON_HIGHLIGHT = 0x1A1A1A;

    /** The steps of the scales. */
    public static final int CALM = 0x7C8B99;

    public static final int BUSY = 0x2A9D8F;
    public static final int NEAR = 0xF0A202;
    public static final int PAST = 0xE5322D;
    public static final int FAR_PAST = 0x8B0A2A;
    public static final int NEAR_HIGH = 0x5DB3EC;
    public static final int PAST_HIGH = 0x2456E0;
    public static final int FAR_PAST_HIGH = 0x4B1A9E;

    private Colours() {}

    /** @param phases numbered from 1 */
    public static int of(int[] phases) {
        return phases.length == 1 ? PHASES.get(phases[0] - 1) : phases.length == 2 ? TWO_PHASES : INK;
    }
}
