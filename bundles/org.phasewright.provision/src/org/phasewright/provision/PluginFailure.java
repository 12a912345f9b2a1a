package org.phasewright.provision;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IStatus;

/** A plug-in could not be installed or removed. The message says why. */
public final class PluginFailure extends IOException {
    PluginFailure(String message) {
        super(message);
    }

    static PluginFailure of(String what, IStatus status) {
        return new PluginFailure(what + ": " + messages(status).distinct().collect(Collectors.joining(" ")));
    }

    private static Stream<String> messages(IStatus status) {
        return Stream.concat(
                Stream.of(status.getMessage()),
                Arrays.stream(status.getChildren())
                        .filter(child -> !child.isOK())
                        .flatMap(PluginFailure::messages));
    }
}
