package org.phasewright.report;

/** What a column of a {@link Grid} is about, by which a narrow page leaves it out. */
public enum Topic {
    MOVES,
    INDEX_BEFORE,
    LOSS,
    SAVING_PERCENT,
    PER_ADDED_MOVE,
    BY_TAPS,
    SOURCE,
    COST,
    PAYBACK,
    LEFT_TO_GAIN,
    STATUS,
    KIND,
    CURRENT,
    CUSTOMERS,
    BUS,
    DISTANCE,
    NOTE,
    HIGHEST_VOLTAGE,
    RESIDUAL,
    HOST
}
