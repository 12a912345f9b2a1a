/**
 */
package org.phasewright.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.phasewright.model.FeederFactory;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.Inverter;
import org.phasewright.model.InverterControl;
import org.phasewright.model.InverterPriority;
import org.phasewright.model.Numbers;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Inverter</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.impl.InverterImpl#getKva <em>Kva</em>}</li>
 *   <li>{@link org.phasewright.model.impl.InverterImpl#getControl <em>Control</em>}</li>
 *   <li>{@link org.phasewright.model.impl.InverterImpl#getPriority <em>Priority</em>}</li>
 *   <li>{@link org.phasewright.model.impl.InverterImpl#getOutputLimitPercent <em>Output Limit Percent</em>}</li>
 *   <li>{@link org.phasewright.model.impl.InverterImpl#getCutInPercent <em>Cut In Percent</em>}</li>
 *   <li>{@link org.phasewright.model.impl.InverterImpl#getCutOutPercent <em>Cut Out Percent</em>}</li>
 *   <li>{@link org.phasewright.model.impl.InverterImpl#getEfficiencyCurve <em>Efficiency Curve</em>}</li>
 *   <li>{@link org.phasewright.model.impl.InverterImpl#getPowerFactor <em>Power Factor</em>}</li>
 *   <li>{@link org.phasewright.model.impl.InverterImpl#isVarsWhileOff <em>Vars While Off</em>}</li>
 *   <li>{@link org.phasewright.model.impl.InverterImpl#getNoVarsBelowPercent <em>No Vars Below Percent</em>}</li>
 *   <li>{@link org.phasewright.model.impl.InverterImpl#getFullVarsFromPercent <em>Full Vars From Percent</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class InverterImpl extends GeneratorImpl implements Inverter {
	/**
	 * The default value of the '{@link #getKva() <em>Kva</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKva()
	 * @generated
	 * @ordered
	 */
	protected static final double KVA_EDEFAULT = 100.0;

	/**
	 * The cached value of the '{@link #getKva() <em>Kva</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKva()
	 * @generated
	 * @ordered
	 */
	protected double kva = KVA_EDEFAULT;

	/**
	 * The cached value of the '{@link #getControl() <em>Control</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getControl()
	 * @generated
	 * @ordered
	 */
	protected InverterControl control;

	/**
	 * The default value of the '{@link #getPriority() <em>Priority</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPriority()
	 * @generated
	 * @ordered
	 */
	protected static final InverterPriority PRIORITY_EDEFAULT = InverterPriority.VARS;

	/**
	 * The cached value of the '{@link #getPriority() <em>Priority</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPriority()
	 * @generated
	 * @ordered
	 */
	protected InverterPriority priority = PRIORITY_EDEFAULT;

	/**
	 * The default value of the '{@link #getOutputLimitPercent() <em>Output Limit Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOutputLimitPercent()
	 * @generated
	 * @ordered
	 */
	protected static final double OUTPUT_LIMIT_PERCENT_EDEFAULT = 100.0;

	/**
	 * The cached value of the '{@link #getOutputLimitPercent() <em>Output Limit Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOutputLimitPercent()
	 * @generated
	 * @ordered
	 */
	protected double outputLimitPercent = OUTPUT_LIMIT_PERCENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getCutInPercent() <em>Cut In Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCutInPercent()
	 * @generated
	 * @ordered
	 */
	protected static final double CUT_IN_PERCENT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getCutInPercent() <em>Cut In Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCutInPercent()
	 * @generated
	 * @ordered
	 */
	protected double cutInPercent = CUT_IN_PERCENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getCutOutPercent() <em>Cut Out Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCutOutPercent()
	 * @generated
	 * @ordered
	 */
	protected static final double CUT_OUT_PERCENT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getCutOutPercent() <em>Cut Out Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCutOutPercent()
	 * @generated
	 * @ordered
	 */
	protected double cutOutPercent = CUT_OUT_PERCENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getEfficiencyCurve() <em>Efficiency Curve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEfficiencyCurve()
	 * @generated
	 * @ordered
	 */
	protected static final Numbers EFFICIENCY_CURVE_EDEFAULT = (Numbers)FeederFactory.eINSTANCE.createFromString(FeederPackage.eINSTANCE.getNumbers(), "");

	/**
	 * The cached value of the '{@link #getEfficiencyCurve() <em>Efficiency Curve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEfficiencyCurve()
	 * @generated
	 * @ordered
	 */
	protected Numbers efficiencyCurve = EFFICIENCY_CURVE_EDEFAULT;

	/**
	 * The default value of the '{@link #getPowerFactor() <em>Power Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPowerFactor()
	 * @generated
	 * @ordered
	 */
	protected static final double POWER_FACTOR_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getPowerFactor() <em>Power Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPowerFactor()
	 * @generated
	 * @ordered
	 */
	protected double powerFactor = POWER_FACTOR_EDEFAULT;

	/**
	 * This is true if the Power Factor attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean powerFactorESet;

	/**
	 * The default value of the '{@link #isVarsWhileOff() <em>Vars While Off</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isVarsWhileOff()
	 * @generated
	 * @ordered
	 */
	protected static final boolean VARS_WHILE_OFF_EDEFAULT = true;

	/**
	 * The cached value of the '{@link #isVarsWhileOff() <em>Vars While Off</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isVarsWhileOff()
	 * @generated
	 * @ordered
	 */
	protected boolean varsWhileOff = VARS_WHILE_OFF_EDEFAULT;

	/**
	 * The default value of the '{@link #getNoVarsBelowPercent() <em>No Vars Below Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNoVarsBelowPercent()
	 * @generated
	 * @ordered
	 */
	protected static final double NO_VARS_BELOW_PERCENT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getNoVarsBelowPercent() <em>No Vars Below Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNoVarsBelowPercent()
	 * @generated
	 * @ordered
	 */
	protected double noVarsBelowPercent = NO_VARS_BELOW_PERCENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getFullVarsFromPercent() <em>Full Vars From Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFullVarsFromPercent()
	 * @generated
	 * @ordered
	 */
	protected static final double FULL_VARS_FROM_PERCENT_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getFullVarsFromPercent() <em>Full Vars From Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFullVarsFromPercent()
	 * @generated
	 * @ordered
	 */
	protected double fullVarsFromPercent = FULL_VARS_FROM_PERCENT_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected InverterImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return FeederPackage.Literals.INVERTER;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getKva() {
		return kva;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setKva(double newKva) {
		double oldKva = kva;
		kva = newKva;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.INVERTER__KVA, oldKva, kva));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public InverterControl getControl() {
		return control;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setControl(InverterControl newControl) {
		InverterControl oldControl = control;
		control = newControl;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.INVERTER__CONTROL, oldControl, control));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public InverterPriority getPriority() {
		return priority;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPriority(InverterPriority newPriority) {
		InverterPriority oldPriority = priority;
		priority = newPriority == null ? PRIORITY_EDEFAULT : newPriority;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.INVERTER__PRIORITY, oldPriority, priority));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getOutputLimitPercent() {
		return outputLimitPercent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOutputLimitPercent(double newOutputLimitPercent) {
		double oldOutputLimitPercent = outputLimitPercent;
		outputLimitPercent = newOutputLimitPercent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.INVERTER__OUTPUT_LIMIT_PERCENT, oldOutputLimitPercent, outputLimitPercent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getCutInPercent() {
		return cutInPercent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCutInPercent(double newCutInPercent) {
		double oldCutInPercent = cutInPercent;
		cutInPercent = newCutInPercent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.INVERTER__CUT_IN_PERCENT, oldCutInPercent, cutInPercent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getCutOutPercent() {
		return cutOutPercent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setCutOutPercent(double newCutOutPercent) {
		double oldCutOutPercent = cutOutPercent;
		cutOutPercent = newCutOutPercent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.INVERTER__CUT_OUT_PERCENT, oldCutOutPercent, cutOutPercent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Numbers getEfficiencyCurve() {
		return efficiencyCurve;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEfficiencyCurve(Numbers newEfficiencyCurve) {
		Numbers oldEfficiencyCurve = efficiencyCurve;
		efficiencyCurve = newEfficiencyCurve;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.INVERTER__EFFICIENCY_CURVE, oldEfficiencyCurve, efficiencyCurve));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getPowerFactor() {
		return powerFactor;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPowerFactor(double newPowerFactor) {
		double oldPowerFactor = powerFactor;
		powerFactor = newPowerFactor;
		boolean oldPowerFactorESet = powerFactorESet;
		powerFactorESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.INVERTER__POWER_FACTOR, oldPowerFactor, powerFactor, !oldPowerFactorESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetPowerFactor() {
		double oldPowerFactor = powerFactor;
		boolean oldPowerFactorESet = powerFactorESet;
		powerFactor = POWER_FACTOR_EDEFAULT;
		powerFactorESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.INVERTER__POWER_FACTOR, oldPowerFactor, POWER_FACTOR_EDEFAULT, oldPowerFactorESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetPowerFactor() {
		return powerFactorESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isVarsWhileOff() {
		return varsWhileOff;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVarsWhileOff(boolean newVarsWhileOff) {
		boolean oldVarsWhileOff = varsWhileOff;
		varsWhileOff = newVarsWhileOff;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.INVERTER__VARS_WHILE_OFF, oldVarsWhileOff, varsWhileOff));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getNoVarsBelowPercent() {
		return noVarsBelowPercent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNoVarsBelowPercent(double newNoVarsBelowPercent) {
		double oldNoVarsBelowPercent = noVarsBelowPercent;
		noVarsBelowPercent = newNoVarsBelowPercent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.INVERTER__NO_VARS_BELOW_PERCENT, oldNoVarsBelowPercent, noVarsBelowPercent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getFullVarsFromPercent() {
		return fullVarsFromPercent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFullVarsFromPercent(double newFullVarsFromPercent) {
		double oldFullVarsFromPercent = fullVarsFromPercent;
		fullVarsFromPercent = newFullVarsFromPercent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.INVERTER__FULL_VARS_FROM_PERCENT, oldFullVarsFromPercent, fullVarsFromPercent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case FeederPackage.INVERTER__KVA:
				return getKva();
			case FeederPackage.INVERTER__CONTROL:
				return getControl();
			case FeederPackage.INVERTER__PRIORITY:
				return getPriority();
			case FeederPackage.INVERTER__OUTPUT_LIMIT_PERCENT:
				return getOutputLimitPercent();
			case FeederPackage.INVERTER__CUT_IN_PERCENT:
				return getCutInPercent();
			case FeederPackage.INVERTER__CUT_OUT_PERCENT:
				return getCutOutPercent();
			case FeederPackage.INVERTER__EFFICIENCY_CURVE:
				return getEfficiencyCurve();
			case FeederPackage.INVERTER__POWER_FACTOR:
				return getPowerFactor();
			case FeederPackage.INVERTER__VARS_WHILE_OFF:
				return isVarsWhileOff();
			case FeederPackage.INVERTER__NO_VARS_BELOW_PERCENT:
				return getNoVarsBelowPercent();
			case FeederPackage.INVERTER__FULL_VARS_FROM_PERCENT:
				return getFullVarsFromPercent();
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
			case FeederPackage.INVERTER__KVA:
				setKva((Double)newValue);
				return;
			case FeederPackage.INVERTER__CONTROL:
				setControl((InverterControl)newValue);
				return;
			case FeederPackage.INVERTER__PRIORITY:
				setPriority((InverterPriority)newValue);
				return;
			case FeederPackage.INVERTER__OUTPUT_LIMIT_PERCENT:
				setOutputLimitPercent((Double)newValue);
				return;
			case FeederPackage.INVERTER__CUT_IN_PERCENT:
				setCutInPercent((Double)newValue);
				return;
			case FeederPackage.INVERTER__CUT_OUT_PERCENT:
				setCutOutPercent((Double)newValue);
				return;
			case FeederPackage.INVERTER__EFFICIENCY_CURVE:
				setEfficiencyCurve((Numbers)newValue);
				return;
			case FeederPackage.INVERTER__POWER_FACTOR:
				setPowerFactor((Double)newValue);
				return;
			case FeederPackage.INVERTER__VARS_WHILE_OFF:
				setVarsWhileOff((Boolean)newValue);
				return;
			case FeederPackage.INVERTER__NO_VARS_BELOW_PERCENT:
				setNoVarsBelowPercent((Double)newValue);
				return;
			case FeederPackage.INVERTER__FULL_VARS_FROM_PERCENT:
				setFullVarsFromPercent((Double)newValue);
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
			case FeederPackage.INVERTER__KVA:
				setKva(KVA_EDEFAULT);
				return;
			case FeederPackage.INVERTER__CONTROL:
				setControl((InverterControl)null);
				return;
			case FeederPackage.INVERTER__PRIORITY:
				setPriority(PRIORITY_EDEFAULT);
				return;
			case FeederPackage.INVERTER__OUTPUT_LIMIT_PERCENT:
				setOutputLimitPercent(OUTPUT_LIMIT_PERCENT_EDEFAULT);
				return;
			case FeederPackage.INVERTER__CUT_IN_PERCENT:
				setCutInPercent(CUT_IN_PERCENT_EDEFAULT);
				return;
			case FeederPackage.INVERTER__CUT_OUT_PERCENT:
				setCutOutPercent(CUT_OUT_PERCENT_EDEFAULT);
				return;
			case FeederPackage.INVERTER__EFFICIENCY_CURVE:
				setEfficiencyCurve(EFFICIENCY_CURVE_EDEFAULT);
				return;
			case FeederPackage.INVERTER__POWER_FACTOR:
				unsetPowerFactor();
				return;
			case FeederPackage.INVERTER__VARS_WHILE_OFF:
				setVarsWhileOff(VARS_WHILE_OFF_EDEFAULT);
				return;
			case FeederPackage.INVERTER__NO_VARS_BELOW_PERCENT:
				setNoVarsBelowPercent(NO_VARS_BELOW_PERCENT_EDEFAULT);
				return;
			case FeederPackage.INVERTER__FULL_VARS_FROM_PERCENT:
				setFullVarsFromPercent(FULL_VARS_FROM_PERCENT_EDEFAULT);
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
			case FeederPackage.INVERTER__KVA:
				return kva != KVA_EDEFAULT;
			case FeederPackage.INVERTER__CONTROL:
				return control != null;
			case FeederPackage.INVERTER__PRIORITY:
				return priority != PRIORITY_EDEFAULT;
			case FeederPackage.INVERTER__OUTPUT_LIMIT_PERCENT:
				return outputLimitPercent != OUTPUT_LIMIT_PERCENT_EDEFAULT;
			case FeederPackage.INVERTER__CUT_IN_PERCENT:
				return cutInPercent != CUT_IN_PERCENT_EDEFAULT;
			case FeederPackage.INVERTER__CUT_OUT_PERCENT:
				return cutOutPercent != CUT_OUT_PERCENT_EDEFAULT;
			case FeederPackage.INVERTER__EFFICIENCY_CURVE:
				return EFFICIENCY_CURVE_EDEFAULT == null ? efficiencyCurve != null : !EFFICIENCY_CURVE_EDEFAULT.equals(efficiencyCurve);
			case FeederPackage.INVERTER__POWER_FACTOR:
				return isSetPowerFactor();
			case FeederPackage.INVERTER__VARS_WHILE_OFF:
				return varsWhileOff != VARS_WHILE_OFF_EDEFAULT;
			case FeederPackage.INVERTER__NO_VARS_BELOW_PERCENT:
				return noVarsBelowPercent != NO_VARS_BELOW_PERCENT_EDEFAULT;
			case FeederPackage.INVERTER__FULL_VARS_FROM_PERCENT:
				return fullVarsFromPercent != FULL_VARS_FROM_PERCENT_EDEFAULT;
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
		result.append(" (kva: ");
		result.append(kva);
		result.append(", priority: ");
		result.append(priority);
		result.append(", outputLimitPercent: ");
		result.append(outputLimitPercent);
		result.append(", cutInPercent: ");
		result.append(cutInPercent);
		result.append(", cutOutPercent: ");
		result.append(cutOutPercent);
		result.append(", efficiencyCurve: ");
		result.append(efficiencyCurve);
		result.append(", powerFactor: ");
		if (powerFactorESet) result.append(powerFactor); else result.append("<unset>");
		result.append(", varsWhileOff: ");
		result.append(varsWhileOff);
		result.append(", noVarsBelowPercent: ");
		result.append(noVarsBelowPercent);
		result.append(", fullVarsFromPercent: ");
		result.append(fullVarsFromPercent);
		result.append(')');
		return result.toString();
	}

} //InverterImpl
