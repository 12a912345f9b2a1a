package org.phasewright.provision;

import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** OSGi's declarative services, which p2 and the workbench need. Other commands start half a second sooner without them. */
public final class Services {
    private Services() {}

    public static void start() throws BundleException {
        for (String name : List.of("org.apache.felix.scr", "org.eclipse.equinox.event")) {
            Platform.getBundle(name).start(Bundle.START_TRANSIENT);
        }
    }
}
