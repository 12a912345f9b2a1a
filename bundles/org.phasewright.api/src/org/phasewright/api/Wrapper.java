package org.phasewright.api;

/** Kept for programs that were written against an earlier release. */
public interface Wrapper {
    /**
     * The object behind this one. Its type is no API, and may change in any release.
     *
     * @deprecated every operation now has a method of its own
     */
    @Deprecated
    <T> T unwrap(Class<T> type);
}
