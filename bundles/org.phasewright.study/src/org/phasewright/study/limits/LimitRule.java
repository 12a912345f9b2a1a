package org.phasewright.study.limits;

import java.util.Locale;

/** What a plan may do to the violations that a feeder has. */
public enum LimitRule {
    EACH("no violation is new or worse"),
    OVERALL("the violations, taken together, are no worse");

    private final String meaning;

    LimitRule(String meaning) {
        this.meaning = meaning;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String meaning() {
        return meaning;
    }
}
