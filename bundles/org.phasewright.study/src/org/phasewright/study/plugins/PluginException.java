package org.phasewright.study.plugins;

/** A solver declined its work or misbehaved. The message names it. */
public final class PluginException extends RuntimeException {
    PluginException(String message, Throwable cause) {
        super(message, cause);
    }
}
