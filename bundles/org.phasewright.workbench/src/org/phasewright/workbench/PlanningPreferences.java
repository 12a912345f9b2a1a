package org.phasewright.workbench;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.preference.PreferenceManager;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.PlatformUI;
import org.phasewright.api.Prices;
import org.phasewright.common.text.NumberText;
import org.phasewright.diagram.Colours;
import org.phasewright.editor.document.PricesAndUnits;
import org.phasewright.editor.widgets.Theme;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.editor.widgets.Work;
import org.phasewright.model.elements.Timeline;
import org.phasewright.report.Notation;

/** The prices that plans are valued at, the units of results, and the appearance. */
public final class PlanningPreferences extends PreferencePage implements IWorkbenchPreferencePage {
    private static final String ID = "org.phasewright.workbench.planning";
    private static final List<Integer> VOLTAGE_BASES = List.of(0, 120, 230);

    private final List<Text> prices = new ArrayList<>();
    private final Map<String, Text> kindCosts = new LinkedHashMap<>();
    private Text currency;
    private Combo distance;
    private Combo voltage;
    private Combo appearance;

    public static void open() {
        PreferenceManager pages = PlatformUI.getWorkbench().getPreferenceManager();
        // The pages of the libraries are about an IDE.
        Stream.of(pages.getRootSubNodes())
                .filter(node -> node.getId().startsWith("org.eclipse."))
                .forEach(pages::remove);
        PreferenceDialog dialog = new PreferenceDialog(Feeders.shell(), pages);
        dialog.setSelectedNode(ID);
        dialog.open();
    }

    @Override
    public void init(IWorkbench workbench) {
        // The values are read when the page is made.
    }

    @Override
    protected Control createContents(Composite parent) {
        Composite form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).spacing(10, 5).applyTo(form);
        currency = field(form, "&Currency", "A code or a sign, such as EUR or $");
        prices.add(field(form, "&Price per kWh", "What a kWh of loss costs"));
        prices.add(field(form, "Cost per &move", "What a crew's visit costs, unless its kind or element has a cost"));
        for (String kind : Prices.KINDS) {
            Text cost = field(form, "    of a " + kind, hint(kind));
            cost.setMessage("the same");
            kindCosts.put(kind, cost);
        }
        prices.add(field(form, "Loss &hours a year", "8760 times the loss factor; not used where loads have profiles"));
        prices.add(field(form, "Pay back in &years", "Within which a move is to pay for itself"));
        distance = choice(form, "D&istances", List.of("Kilometres", "Miles"), "In results and reports");
        voltage = choice(
                form, "&Voltages", List.of("Per unit", "On a 120 V base", "On a 230 V base"), "In results and reports");
        appearance = choice(
                form,
                "Appea&rance",
                Stream.of(Appearance.values()).map(Appearance::label).toList(),
                "From the next start");
        show(PricesAndUnits.prices(), PricesAndUnits.notation(), StoredPreferences.appearance());
        Stream.of(List.of(currency), prices, kindCosts.values())
                .flatMap(Collection::stream)
                .forEach(text -> text.addModifyListener(event -> check()));
        return form;
    }

    private static String hint(String kind) {
        return switch (kind) {
            case "load" -> "One customer, with its solar or battery";
            case "generator" -> "A generator, PV system or battery on its own";
            case "capacitor" -> "Of one phase";
            case "transformer" -> "With all that it feeds";
            case "bank" -> "One-phase transformers that feed one service";
            case "lateral" -> "Of one or two phases, at its tap";
            case "spur" -> "Of three phases, rolled at its tap";
            default -> "";
        };
    }

    private static Text field(Composite form, String label, String hint) {
        Ui.label(form, label);
        return withHint(new Text(form, SWT.BORDER), hint);
    }

    private static Combo choice(Composite form, String label, List<String> items, String hint) {
        Ui.label(form, label);
        return withHint(Ui.combo(form, items, index -> {}), hint);
    }

    private static <T extends Control> T withHint(T control, String hint) {
        GridDataFactory.fillDefaults().applyTo(control);
        Theme.foreground(Ui.label(control.getParent(), hint), Colours.MUTED);
        return control;
    }

    private void show(Prices money, Notation notation, Appearance look) {
        currency.setText(notation.currency());
        double[] values = {money.perKwh(), money.moveCost(), money.lossHours(), money.years()};
        IntStream.range(0, values.length).forEach(i -> prices.get(i).setText(NumberText.exact(values[i])));
        kindCosts.forEach((kind, text) -> text.setText(
                money.moveCosts().containsKey(kind)
                        ? NumberText.exact(money.moveCosts().get(kind))
                        : ""));
        distance.select(notation.miles() ? 1 : 0);
        voltage.select(Math.max(0, VOLTAGE_BASES.indexOf(notation.voltageBase())));
        appearance.select(look.ordinal());
    }

    private double price(int index) {
        return Ui.number(prices.get(index).getText());
    }

    private Map<String, Double> costsByKind() {
        return kindCosts.entrySet().stream()
                .filter(entry -> !entry.getValue().getText().isBlank())
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> Ui.number(entry.getValue().getText())));
    }

    private void check() {
        Optional<String> fault = Notation.currencyFault(currency.getText().strip())
                .or(() -> IntStream.range(0, prices.size()).allMatch(i -> price(i) < 1e12)
                                && costsByKind().values().stream().allMatch(cost -> cost < 1e12)
                        ? Optional.empty()
                        : Optional.of("Prices, hours and years must be numbers of 0 or more, such as 1234.5."))
                .or(() -> price(2) <= Timeline.HOURS_A_YEAR ? Optional.empty() : Optional.of("A year has 8760 hours."));
        setErrorMessage(fault.orElse(null));
        setValid(fault.isEmpty());
    }

    @Override
    protected void performDefaults() {
        show(Prices.DEFAULT, new Notation(false, Notation.localCurrency(), false, 0), Appearance.SYSTEM);
    }

    @Override
    public boolean performOk() {
        if (currency == null) {
            return true;
        }
        Notation notation = new Notation(
                false,
                currency.getText().strip(),
                distance.getSelectionIndex() == 1,
                VOLTAGE_BASES.get(voltage.getSelectionIndex()));
        Prices money = Prices.of(price(0), price(1), price(2), price(3)).withCurrency(notation.currency());
        for (Map.Entry<String, Double> kind : costsByKind().entrySet()) {
            money = money.withMoveCost(kind.getKey(), kind.getValue());
        }
        if (!money.equals(PricesAndUnits.prices()) || !notation.equals(PricesAndUnits.notation())) {
            StoredPreferences.setPricesAndUnits(money, notation);
            Feeders.editors().forEach(editor -> editor.document().planning().revalue());
        }
        Appearance chosen = Appearance.values()[appearance.getSelectionIndex()];
        if (chosen != StoredPreferences.appearance()) {
            StoredPreferences.setAppearance(chosen);
            if (MessageDialog.openQuestion(
                    getShell(), "Appearance", "The new appearance shows after a restart. Restart now?")) {
                Work.later(() -> PlatformUI.getWorkbench().restart());
            }
        }
        return true;
    }
}
