/**
 */
package org.phasewright.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.phasewright.model.Capacitor;
import org.phasewright.model.CapacitorControl;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.Link;
import org.phasewright.model.MoveRule;
import org.phasewright.model.PhasePick;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Capacitor</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.impl.CapacitorImpl#getSteps <em>Steps</em>}</li>
 *   <li>{@link org.phasewright.model.impl.CapacitorImpl#getStepsOn <em>Steps On</em>}</li>
 *   <li>{@link org.phasewright.model.impl.CapacitorImpl#getControl <em>Control</em>}</li>
 *   <li>{@link org.phasewright.model.impl.CapacitorImpl#getMonitored <em>Monitored</em>}</li>
 *   <li>{@link org.phasewright.model.impl.CapacitorImpl#getTerminal <em>Terminal</em>}</li>
 *   <li>{@link org.phasewright.model.impl.CapacitorImpl#getPick <em>Pick</em>}</li>
 *   <li>{@link org.phasewright.model.impl.CapacitorImpl#getCurrentPick <em>Current Pick</em>}</li>
 *   <li>{@link org.phasewright.model.impl.CapacitorImpl#getOnSetting <em>On Setting</em>}</li>
 *   <li>{@link org.phasewright.model.impl.CapacitorImpl#getOffSetting <em>Off Setting</em>}</li>
 *   <li>{@link org.phasewright.model.impl.CapacitorImpl#getPtRatio <em>Pt Ratio</em>}</li>
 *   <li>{@link org.phasewright.model.impl.CapacitorImpl#getCtRatio <em>Ct Ratio</em>}</li>
 *   <li>{@link org.phasewright.model.impl.CapacitorImpl#getOverrideMinVolts <em>Override Min Volts</em>}</li>
 *   <li>{@link org.phasewright.model.impl.CapacitorImpl#getOverrideMaxVolts <em>Override Max Volts</em>}</li>
 *   <li>{@link org.phasewright.model.impl.CapacitorImpl#getOnDelaySeconds <em>On Delay Seconds</em>}</li>
 *   <li>{@link org.phasewright.model.impl.CapacitorImpl#getOffDelaySeconds <em>Off Delay Seconds</em>}</li>
 *   <li>{@link org.phasewright.model.impl.CapacitorImpl#getSeriesROhm <em>Series ROhm</em>}</li>
 *   <li>{@link org.phasewright.model.impl.CapacitorImpl#getSeriesXOhm <em>Series XOhm</em>}</li>
 *   <li>{@link org.phasewright.model.impl.CapacitorImpl#getMoves <em>Moves</em>}</li>
 * </ul>
 *
 * @generated
 */
public class CapacitorImpl extends BankImpl implements Capacitor {
	/**
	 * The default value of the '{@link #getSteps() <em>Steps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSteps()
	 * @generated
	 * @ordered
	 */
	protected static final int STEPS_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getSteps() <em>Steps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSteps()
	 * @generated
	 * @ordered
	 */
	protected int steps = STEPS_EDEFAULT;

	/**
	 * The default value of the '{@link #getStepsOn() <em>Steps On</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStepsOn()
	 * @generated
	 * @ordered
	 */
	protected static final int STEPS_ON_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getStepsOn() <em>Steps On</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStepsOn()
	 * @generated
	 * @ordered
	 */
	protected int stepsOn = STEPS_ON_EDEFAULT;

	/**
	 * The default value of the '{@link #getControl() <em>Control</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getControl()
	 * @generated
	 * @ordered
	 */
	protected static final CapacitorControl CONTROL_EDEFAULT = CapacitorControl.NONE;

	/**
	 * The cached value of the '{@link #getControl() <em>Control</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getControl()
	 * @generated
	 * @ordered
	 */
	protected CapacitorControl control = CONTROL_EDEFAULT;

	/**
	 * The cached value of the '{@link #getMonitored() <em>Monitored</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMonitored()
	 * @generated
	 * @ordered
	 */
	protected Link monitored;

	/**
	 * The default value of the '{@link #getTerminal() <em>Terminal</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTerminal()
	 * @generated
	 * @ordered
	 */
	protected static final int TERMINAL_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getTerminal() <em>Terminal</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTerminal()
	 * @generated
	 * @ordered
	 */
	protected int terminal = TERMINAL_EDEFAULT;

	/**
	 * The default value of the '{@link #getPick() <em>Pick</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPick()
	 * @generated
	 * @ordered
	 */
	protected static final PhasePick PICK_EDEFAULT = PhasePick.FIRST;

	/**
	 * The cached value of the '{@link #getPick() <em>Pick</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPick()
	 * @generated
	 * @ordered
	 */
	protected PhasePick pick = PICK_EDEFAULT;

	/**
	 * The default value of the '{@link #getCurrentPick() <em>Current Pick</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCurrentPick()
	 * @generated
	 * @ordered
	 */
	protected static final PhasePick CURRENT_PICK_EDEFAULT = PhasePick.FIRST;

	/**
	 * The cached value of the '{@link #getCurrentPick() <em>Current Pick</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCurrentPick()
	 * @generated
	 * @ordered
	 */
	protected PhasePick currentPick = CURRENT_PICK_EDEFAULT;

	/**
	 * The default value of the '{@link #getOnSetting() <em>On Setting</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOnSetting()
	 * @generated
	 * @ordered
	 */
	protected static final double ON_SETTING_EDEFAULT = 118.0;

	/**
	 * The cached value of the '{@link #getOnSetting() <em>On Setting</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOnSetting()
	 * @generated
	 * @ordered
	 */
	protected double onSetting = ON_SETTING_EDEFAULT;

	/**
	 * The default value of the '{@link #getOffSetting() <em>Off Setting</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOffSetting()
	 * @generated
	 * @ordered
	 */
	protected static final double OFF_SETTING_EDEFAULT = 125.0;

	/**
	 * The cached value of the '{@link #getOffSetting() <em>Off Setting</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOffSetting()
	 * @generated
	 * @ordered
	 */
	protected double offSetting = OFF_SETTING_EDEFAULT;

	/**
	 * The default value of the '{@link #getPtRatio() <em>Pt Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPtRatio()
	 * @generated
	 * @ordered
	 */
	protected static final double PT_RATIO_EDEFAULT = 60.0;

	/**
	 * The cached value of the '{@link #getPtRatio() <em>Pt Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPtRatio()
	 * @generated
	 * @ordered
	 */
	protected double ptRatio = PT_RATIO_EDEFAULT;

	/**
	 * The default value of the '{@link #getCtRatio() <em>Ct Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCtRatio()
	 * @generated
	 * @ordered
	 */
	protected static final double CT_RATIO_EDEFAULT = 60.0;

	/**
	 * The cached value of the '{@link #getCtRatio() <em>Ct Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCtRatio()
	 * @generated
	 * @ordered
	 */
	protected double ctRatio = CT_RATIO_EDEFAULT;

	/**
	 * The default value of the '{@link #getOverrideMinVolts() <em>Override Min Volts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOverrideMinVolts()
	 * @generated
	 * @ordered
	 */
	protected static final double OVERRIDE_MIN_VOLTS_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getOverrideMinVolts() <em>Override Min Volts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOverrideMinVolts()
	 * @generated
	 * @ordered
	 */
	protected double overrideMinVolts = OVERRIDE_MIN_VOLTS_EDEFAULT;

	/**
	 * This is true if the Override Min Volts attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean overrideMinVoltsESet;

	/**
	 * The default value of the '{@link #getOverrideMaxVolts() <em>Override Max Volts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOverrideMaxVolts()
	 * @generated
	 * @ordered
	 */
	protected static final double OVERRIDE_MAX_VOLTS_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getOverrideMaxVolts() <em>Override Max Volts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOverrideMaxVolts()
	 * @generated
	 * @ordered
	 */
	protected double overrideMaxVolts = OVERRIDE_MAX_VOLTS_EDEFAULT;

	/**
	 * This is true if the Override Max Volts attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean overrideMaxVoltsESet;

	/**
	 * The default value of the '{@link #getOnDelaySeconds() <em>On Delay Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOnDelaySeconds()
	 * @generated
	 * @ordered
	 */
	protected static final double ON_DELAY_SECONDS_EDEFAULT = 15.0;

	/**
	 * The cached value of the '{@link #getOnDelaySeconds() <em>On Delay Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOnDelaySeconds()
	 * @generated
	 * @ordered
	 */
	protected double onDelaySeconds = ON_DELAY_SECONDS_EDEFAULT;

	/**
	 * The default value of the '{@link #getOffDelaySeconds() <em>Off Delay Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOffDelaySeconds()
	 * @generated
	 * @ordered
	 */
	protected static final double OFF_DELAY_SECONDS_EDEFAULT = 15.0;

	/**
	 * The cached value of the '{@link #getOffDelaySeconds() <em>Off Delay Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOffDelaySeconds()
	 * @generated
	 * @ordered
	 */
	protected double offDelaySeconds = OFF_DELAY_SECONDS_EDEFAULT;

	/**
	 * The default value of the '{@link #getSeriesROhm() <em>Series ROhm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeriesROhm()
	 * @generated
	 * @ordered
	 */
	protected static final double SERIES_ROHM_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getSeriesROhm() <em>Series ROhm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeriesROhm()
	 * @generated
	 * @ordered
	 */
	protected double seriesROhm = SERIES_ROHM_EDEFAULT;

	/**
	 * The default value of the '{@link #getSeriesXOhm() <em>Series XOhm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeriesXOhm()
	 * @generated
	 * @ordered
	 */
	protected static final double SERIES_XOHM_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getSeriesXOhm() <em>Series XOhm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSeriesXOhm()
	 * @generated
	 * @ordered
	 */
	protected double seriesXOhm = SERIES_XOHM_EDEFAULT;

	/**
	 * The default value of the '{@link #getMoves() <em>Moves</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMoves()
	 * @generated
	 * @ordered
	 */
	protected static final MoveRule MOVES_EDEFAULT = MoveRule.ANY;

	/**
	 * The cached value of the '{@link #getMoves() <em>Moves</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMoves()
	 * @generated
	 * @ordered
	 */
	protected MoveRule moves = MOVES_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected CapacitorImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return FeederPackage.Literals.CAPACITOR;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getSteps() {
		return steps;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSteps(int newSteps) {
		int oldSteps = steps;
		steps = newSteps;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CAPACITOR__STEPS, oldSteps, steps));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getStepsOn() {
		return stepsOn;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStepsOn(int newStepsOn) {
		int oldStepsOn = stepsOn;
		stepsOn = newStepsOn;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CAPACITOR__STEPS_ON, oldStepsOn, stepsOn));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public CapacitorControl getControl() {
		return control;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setControl(CapacitorControl newControl) {
		CapacitorControl oldControl = control;
		control = newControl == null ? CONTROL_EDEFAULT : newControl;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CAPACITOR__CONTROL, oldControl, control));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Link getMonitored() {
		return monitored;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMonitored(Link newMonitored) {
		Link oldMonitored = monitored;
		monitored = newMonitored;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CAPACITOR__MONITORED, oldMonitored, monitored));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getTerminal() {
		return terminal;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTerminal(int newTerminal) {
		int oldTerminal = terminal;
		terminal = newTerminal;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CAPACITOR__TERMINAL, oldTerminal, terminal));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PhasePick getPick() {
		return pick;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPick(PhasePick newPick) {
		PhasePick oldPick = pick;
		pick = newPick == null ? PICK_EDEFAULT : newPick;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CAPACITOR__PICK, oldPick, pick));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public PhasePick getCurrentPick() {
		return currentPick;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCurrentPick(PhasePick newCurrentPick) {
		PhasePick oldCurrentPick = currentPick;
		currentPick = newCurrentPick == null ? CURRENT_PICK_EDEFAULT : newCurrentPick;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CAPACITOR__CURRENT_PICK, oldCurrentPick, currentPick));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getOnSetting() {
		return onSetting;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOnSetting(double newOnSetting) {
		double oldOnSetting = onSetting;
		onSetting = newOnSetting;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CAPACITOR__ON_SETTING, oldOnSetting, onSetting));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getOffSetting() {
		return offSetting;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOffSetting(double newOffSetting) {
		double oldOffSetting = offSetting;
		offSetting = newOffSetting;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CAPACITOR__OFF_SETTING, oldOffSetting, offSetting));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getPtRatio() {
		return ptRatio;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPtRatio(double newPtRatio) {
		double oldPtRatio = ptRatio;
		ptRatio = newPtRatio;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CAPACITOR__PT_RATIO, oldPtRatio, ptRatio));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getCtRatio() {
		return ctRatio;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCtRatio(double newCtRatio) {
		double oldCtRatio = ctRatio;
		ctRatio = newCtRatio;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CAPACITOR__CT_RATIO, oldCtRatio, ctRatio));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getOverrideMinVolts() {
		return overrideMinVolts;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOverrideMinVolts(double newOverrideMinVolts) {
		double oldOverrideMinVolts = overrideMinVolts;
		overrideMinVolts = newOverrideMinVolts;
		boolean oldOverrideMinVoltsESet = overrideMinVoltsESet;
		overrideMinVoltsESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CAPACITOR__OVERRIDE_MIN_VOLTS, oldOverrideMinVolts, overrideMinVolts, !oldOverrideMinVoltsESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetOverrideMinVolts() {
		double oldOverrideMinVolts = overrideMinVolts;
		boolean oldOverrideMinVoltsESet = overrideMinVoltsESet;
		overrideMinVolts = OVERRIDE_MIN_VOLTS_EDEFAULT;
		overrideMinVoltsESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.CAPACITOR__OVERRIDE_MIN_VOLTS, oldOverrideMinVolts, OVERRIDE_MIN_VOLTS_EDEFAULT, oldOverrideMinVoltsESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetOverrideMinVolts() {
		return overrideMinVoltsESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getOverrideMaxVolts() {
		return overrideMaxVolts;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOverrideMaxVolts(double newOverrideMaxVolts) {
		double oldOverrideMaxVolts = overrideMaxVolts;
		overrideMaxVolts = newOverrideMaxVolts;
		boolean oldOverrideMaxVoltsESet = overrideMaxVoltsESet;
		overrideMaxVoltsESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CAPACITOR__OVERRIDE_MAX_VOLTS, oldOverrideMaxVolts, overrideMaxVolts, !oldOverrideMaxVoltsESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetOverrideMaxVolts() {
		double oldOverrideMaxVolts = overrideMaxVolts;
		boolean oldOverrideMaxVoltsESet = overrideMaxVoltsESet;
		overrideMaxVolts = OVERRIDE_MAX_VOLTS_EDEFAULT;
		overrideMaxVoltsESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.CAPACITOR__OVERRIDE_MAX_VOLTS, oldOverrideMaxVolts, OVERRIDE_MAX_VOLTS_EDEFAULT, oldOverrideMaxVoltsESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetOverrideMaxVolts() {
		return overrideMaxVoltsESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getOnDelaySeconds() {
		return onDelaySeconds;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOnDelaySeconds(double newOnDelaySeconds) {
		double oldOnDelaySeconds = onDelaySeconds;
		onDelaySeconds = newOnDelaySeconds;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CAPACITOR__ON_DELAY_SECONDS, oldOnDelaySeconds, onDelaySeconds));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getOffDelaySeconds() {
		return offDelaySeconds;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOffDelaySeconds(double newOffDelaySeconds) {
		double oldOffDelaySeconds = offDelaySeconds;
		offDelaySeconds = newOffDelaySeconds;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CAPACITOR__OFF_DELAY_SECONDS, oldOffDelaySeconds, offDelaySeconds));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getSeriesROhm() {
		return seriesROhm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSeriesROhm(double newSeriesROhm) {
		double oldSeriesROhm = seriesROhm;
		seriesROhm = newSeriesROhm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CAPACITOR__SERIES_ROHM, oldSeriesROhm, seriesROhm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getSeriesXOhm() {
		return seriesXOhm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setSeriesXOhm(double newSeriesXOhm) {
		double oldSeriesXOhm = seriesXOhm;
		seriesXOhm = newSeriesXOhm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CAPACITOR__SERIES_XOHM, oldSeriesXOhm, seriesXOhm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public MoveRule getMoves() {
		return moves;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMoves(MoveRule newMoves) {
		MoveRule oldMoves = moves;
		moves = newMoves == null ? MOVES_EDEFAULT : newMoves;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CAPACITOR__MOVES, oldMoves, moves));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case FeederPackage.CAPACITOR__STEPS:
				return getSteps();
			case FeederPackage.CAPACITOR__STEPS_ON:
				return getStepsOn();
			case FeederPackage.CAPACITOR__CONTROL:
				return getControl();
			case FeederPackage.CAPACITOR__MONITORED:
				return getMonitored();
			case FeederPackage.CAPACITOR__TERMINAL:
				return getTerminal();
			case FeederPackage.CAPACITOR__PICK:
				return getPick();
			case FeederPackage.CAPACITOR__CURRENT_PICK:
				return getCurrentPick();
			case FeederPackage.CAPACITOR__ON_SETTING:
				return getOnSetting();
			case FeederPackage.CAPACITOR__OFF_SETTING:
				return getOffSetting();
			case FeederPackage.CAPACITOR__PT_RATIO:
				return getPtRatio();
			case FeederPackage.CAPACITOR__CT_RATIO:
				return getCtRatio();
			case FeederPackage.CAPACITOR__OVERRIDE_MIN_VOLTS:
				return getOverrideMinVolts();
			case FeederPackage.CAPACITOR__OVERRIDE_MAX_VOLTS:
				return getOverrideMaxVolts();
			case FeederPackage.CAPACITOR__ON_DELAY_SECONDS:
				return getOnDelaySeconds();
			case FeederPackage.CAPACITOR__OFF_DELAY_SECONDS:
				return getOffDelaySeconds();
			case FeederPackage.CAPACITOR__SERIES_ROHM:
				return getSeriesROhm();
			case FeederPackage.CAPACITOR__SERIES_XOHM:
				return getSeriesXOhm();
			case FeederPackage.CAPACITOR__MOVES:
				return getMoves();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case FeederPackage.CAPACITOR__STEPS:
				setSteps((Integer)newValue);
				return;
			case FeederPackage.CAPACITOR__STEPS_ON:
				setStepsOn((Integer)newValue);
				return;
			case FeederPackage.CAPACITOR__CONTROL:
				setControl((CapacitorControl)newValue);
				return;
			case FeederPackage.CAPACITOR__MONITORED:
				setMonitored((Link)newValue);
				return;
			case FeederPackage.CAPACITOR__TERMINAL:
				setTerminal((Integer)newValue);
				return;
			case FeederPackage.CAPACITOR__PICK:
				setPick((PhasePick)newValue);
				return;
			case FeederPackage.CAPACITOR__CURRENT_PICK:
				setCurrentPick((PhasePick)newValue);
				return;
			case FeederPackage.CAPACITOR__ON_SETTING:
				setOnSetting((Double)newValue);
				return;
			case FeederPackage.CAPACITOR__OFF_SETTING:
				setOffSetting((Double)newValue);
				return;
			case FeederPackage.CAPACITOR__PT_RATIO:
				setPtRatio((Double)newValue);
				return;
			case FeederPackage.CAPACITOR__CT_RATIO:
				setCtRatio((Double)newValue);
				return;
			case FeederPackage.CAPACITOR__OVERRIDE_MIN_VOLTS:
				setOverrideMinVolts((Double)newValue);
				return;
			case FeederPackage.CAPACITOR__OVERRIDE_MAX_VOLTS:
				setOverrideMaxVolts((Double)newValue);
				return;
			case FeederPackage.CAPACITOR__ON_DELAY_SECONDS:
				setOnDelaySeconds((Double)newValue);
				return;
			case FeederPackage.CAPACITOR__OFF_DELAY_SECONDS:
				setOffDelaySeconds((Double)newValue);
				return;
			case FeederPackage.CAPACITOR__SERIES_ROHM:
				setSeriesROhm((Double)newValue);
				return;
			case FeederPackage.CAPACITOR__SERIES_XOHM:
				setSeriesXOhm((Double)newValue);
				return;
			case FeederPackage.CAPACITOR__MOVES:
				setMoves((MoveRule)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case FeederPackage.CAPACITOR__STEPS:
				setSteps(STEPS_EDEFAULT);
				return;
			case FeederPackage.CAPACITOR__STEPS_ON:
				setStepsOn(STEPS_ON_EDEFAULT);
				return;
			case FeederPackage.CAPACITOR__CONTROL:
				setControl(CONTROL_EDEFAULT);
				return;
			case FeederPackage.CAPACITOR__MONITORED:
				setMonitored((Link)null);
				return;
			case FeederPackage.CAPACITOR__TERMINAL:
				setTerminal(TERMINAL_EDEFAULT);
				return;
			case FeederPackage.CAPACITOR__PICK:
				setPick(PICK_EDEFAULT);
				return;
			case FeederPackage.CAPACITOR__CURRENT_PICK:
				setCurrentPick(CURRENT_PICK_EDEFAULT);
				return;
			case FeederPackage.CAPACITOR__ON_SETTING:
				setOnSetting(ON_SETTING_EDEFAULT);
				return;
			case FeederPackage.CAPACITOR__OFF_SETTING:
				setOffSetting(OFF_SETTING_EDEFAULT);
				return;
			case FeederPackage.CAPACITOR__PT_RATIO:
				setPtRatio(PT_RATIO_EDEFAULT);
				return;
			case FeederPackage.CAPACITOR__CT_RATIO:
				setCtRatio(CT_RATIO_EDEFAULT);
				return;
			case FeederPackage.CAPACITOR__OVERRIDE_MIN_VOLTS:
				unsetOverrideMinVolts();
				return;
			case FeederPackage.CAPACITOR__OVERRIDE_MAX_VOLTS:
				unsetOverrideMaxVolts();
				return;
			case FeederPackage.CAPACITOR__ON_DELAY_SECONDS:
				setOnDelaySeconds(ON_DELAY_SECONDS_EDEFAULT);
				return;
			case FeederPackage.CAPACITOR__OFF_DELAY_SECONDS:
				setOffDelaySeconds(OFF_DELAY_SECONDS_EDEFAULT);
				return;
			case FeederPackage.CAPACITOR__SERIES_ROHM:
				setSeriesROhm(SERIES_ROHM_EDEFAULT);
				return;
			case FeederPackage.CAPACITOR__SERIES_XOHM:
				setSeriesXOhm(SERIES_XOHM_EDEFAULT);
				return;
			case FeederPackage.CAPACITOR__MOVES:
				setMoves(MOVES_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case FeederPackage.CAPACITOR__STEPS:
				return steps != STEPS_EDEFAULT;
			case FeederPackage.CAPACITOR__STEPS_ON:
				return stepsOn != STEPS_ON_EDEFAULT;
			case FeederPackage.CAPACITOR__CONTROL:
				return control != CONTROL_EDEFAULT;
			case FeederPackage.CAPACITOR__MONITORED:
				return monitored != null;
			case FeederPackage.CAPACITOR__TERMINAL:
				return terminal != TERMINAL_EDEFAULT;
			case FeederPackage.CAPACITOR__PICK:
				return pick != PICK_EDEFAULT;
			case FeederPackage.CAPACITOR__CURRENT_PICK:
				return currentPick != CURRENT_PICK_EDEFAULT;
			case FeederPackage.CAPACITOR__ON_SETTING:
				return onSetting != ON_SETTING_EDEFAULT;
			case FeederPackage.CAPACITOR__OFF_SETTING:
				return offSetting != OFF_SETTING_EDEFAULT;
			case FeederPackage.CAPACITOR__PT_RATIO:
				return ptRatio != PT_RATIO_EDEFAULT;
			case FeederPackage.CAPACITOR__CT_RATIO:
				return ctRatio != CT_RATIO_EDEFAULT;
			case FeederPackage.CAPACITOR__OVERRIDE_MIN_VOLTS:
				return isSetOverrideMinVolts();
			case FeederPackage.CAPACITOR__OVERRIDE_MAX_VOLTS:
				return isSetOverrideMaxVolts();
			case FeederPackage.CAPACITOR__ON_DELAY_SECONDS:
				return onDelaySeconds != ON_DELAY_SECONDS_EDEFAULT;
			case FeederPackage.CAPACITOR__OFF_DELAY_SECONDS:
				return offDelaySeconds != OFF_DELAY_SECONDS_EDEFAULT;
			case FeederPackage.CAPACITOR__SERIES_ROHM:
				return seriesROhm != SERIES_ROHM_EDEFAULT;
			case FeederPackage.CAPACITOR__SERIES_XOHM:
				return seriesXOhm != SERIES_XOHM_EDEFAULT;
			case FeederPackage.CAPACITOR__MOVES:
				return moves != MOVES_EDEFAULT;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (steps: ");
		result.append(steps);
		result.append(", stepsOn: ");
		result.append(stepsOn);
		result.append(", control: ");
		result.append(control);
		result.append(", terminal: ");
		result.append(terminal);
		result.append(", pick: ");
		result.append(pick);
		result.append(", currentPick: ");
		result.append(currentPick);
		result.append(", onSetting: ");
		result.append(onSetting);
		result.append(", offSetting: ");
		result.append(offSetting);
		result.append(", ptRatio: ");
		result.append(ptRatio);
		result.append(", ctRatio: ");
		result.append(ctRatio);
		result.append(", overrideMinVolts: ");
		if (overrideMinVoltsESet) result.append(overrideMinVolts); else result.append("<unset>");
		result.append(", overrideMaxVolts: ");
		if (overrideMaxVoltsESet) result.append(overrideMaxVolts); else result.append("<unset>");
		result.append(", onDelaySeconds: ");
		result.append(onDelaySeconds);
		result.append(", offDelaySeconds: ");
		result.append(offDelaySeconds);
		result.append(", seriesROhm: ");
		result.append(seriesROhm);
		result.append(", seriesXOhm: ");
		result.append(seriesXOhm);
		result.append(", moves: ");
		result.append(moves);
		result.append(')');
		return result.toString();
	}

} //CapacitorImpl
