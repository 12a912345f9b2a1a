package org.phasewright.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** The headless application. It touches nothing of the user interface. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        // Equinox would otherwise add a line about any exit status but 0.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        PrintWriter out = new PrintWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8));
        PrintWriter err = new PrintWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), StandardCharsets.UTF_8), true);
        return Main.run(arguments, new Streams(out, err, System.console() != null));
    }

    @Override
    public void stop() {
        // Each command ends by itself.
    }
}
