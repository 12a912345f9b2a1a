package org.phasewright.workbench.views;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.phasewright.diagram.Colours;
import org.phasewright.editor.document.Prices;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.numerics.internal.Figures;
import org.phasewright.report.Economics;
import org.phasewright.workbench.Memory;

/** The fields for the prices that plans are valued at. They are remembered between starts. */
final class PricesBar {
    private final double[] values;

    PricesBar(Composite bar, Runnable changed) {
        Economics start = Prices.get();
        values = new double[] {start.pricePerKwh(), start.costPerMove(), start.lossHours(), start.years()};
        List<String> labels = List.of("Price per kWh", "Cost per move", "Loss hours a year", "Pay back in years");
        List<String> tips = List.of(
                "What a kWh of loss costs, in any currency.",
                "What a crew's visit costs, in the same currency.",
                "The hours that, at the studied loss, give a year's energy loss: 8760 times the loss factor. Not used with all steps.",
                "The years within which a move is to pay for itself.");
        for (int i = 0; i < values.length; i++) {
            int index = i;
            Ui.label(bar, labels.get(i));
            Text text = new Text(bar, SWT.BORDER);
            GridDataFactory.swtDefaults().hint(i == 3 ? 24 : 44, SWT.DEFAULT).applyTo(text);
            text.setToolTipText(tips.get(i));
            text.setText(Figures.exact(values[i]));
            text.addModifyListener(event -> {
                boolean valid = text.getText().matches("\\d{1,12}(\\.\\d*)?|\\.\\d+")
                        && (index != 2 || Double.parseDouble(text.getText()) <= Economics.HOURS_A_YEAR);
                text.setForeground(valid ? null : Ui.colour(Colours.ERROR));
                if (valid && values[index] != Double.parseDouble(text.getText())) {
                    values[index] = Double.parseDouble(text.getText());
                    Memory.setEconomics(economics());
                    changed.run();
                }
            });
            text.addListener(SWT.FocusOut, event -> text.setText(Figures.exact(values[index])));
        }
    }

    private Economics economics() {
        return new Economics(values[0], values[1], values[2], values[3]);
    }
}
