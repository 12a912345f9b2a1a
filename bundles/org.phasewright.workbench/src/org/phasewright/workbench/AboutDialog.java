package org.phasewright.workbench;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.phasewright.editor.widgets.Theme;
import org.phasewright.editor.widgets.Ui;

/** The version, and the licences of what the product includes. */
public final class AboutDialog extends Dialog {
    public AboutDialog(Shell shell) {
        super(shell);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText("About Phasewright");
        Bundle bundle = FrameworkUtil.getBundle(AboutDialog.class);
        Composite area = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(16, 16)
                .spacing(16, 4)
                .applyTo(area);
        Label icon = new Label(area, SWT.NONE);
        icon.setImage(JFaceResources.managerFor(icon)
                .create(ImageDescriptor.createFromURL(bundle.getEntry("icons/phasewright-64.png"))));
        GridDataFactory.swtDefaults().span(1, 2).applyTo(icon);
        Ui.label(area, "Phasewright").setFont(Theme.font(20, false));
        Ui.label(
                area,
                "Version " + bundle.getVersion() + ", on Java "
                        + Runtime.version().feature());
        Text licences = new Text(area, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults().span(2, 1).indent(0, 12).hint(620, 300).applyTo(licences);
        try (InputStream in = bundle.getEntry("licences.txt").openStream()) {
            licences.setText(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Close", true).setFocus();
    }
}
