package org.phasewright.io;

/** Takes what a format has to tell the user. Lines count from 1, and 0 means the whole file. */
public interface FormatLog {
    void error(String file, int line, String message);

    void warning(String file, int line, String message);

    void info(String file, int line, String message);
}
