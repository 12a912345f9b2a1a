/**
 */
package org.phasewright.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.phasewright.model.FeederFactory;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.InverterControl;
import org.phasewright.model.Numbers;
import org.phasewright.model.PhasePick;
import org.phasewright.model.Probe;
import org.phasewright.model.VarBase;
import org.phasewright.model.WattBase;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Inverter Control</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.impl.InverterControlImpl#getVoltVarCurve <em>Volt Var Curve</em>}</li>
 *   <li>{@link org.phasewright.model.impl.InverterControlImpl#getVarBase <em>Var Base</em>}</li>
 *   <li>{@link org.phasewright.model.impl.InverterControlImpl#getVoltWattCurve <em>Volt Watt Curve</em>}</li>
 *   <li>{@link org.phasewright.model.impl.InverterControlImpl#getChargingCurve <em>Charging Curve</em>}</li>
 *   <li>{@link org.phasewright.model.impl.InverterControlImpl#getWattBase <em>Watt Base</em>}</li>
 *   <li>{@link org.phasewright.model.impl.InverterControlImpl#getWattFactorCurve <em>Watt Factor Curve</em>}</li>
 *   <li>{@link org.phasewright.model.impl.InverterControlImpl#getWattVarCurve <em>Watt Var Curve</em>}</li>
 *   <li>{@link org.phasewright.model.impl.InverterControlImpl#getPick <em>Pick</em>}</li>
 *   <li>{@link org.phasewright.model.impl.InverterControlImpl#getProbes <em>Probes</em>}</li>
 * </ul>
 *
 * @generated
 */
public class InverterControlImpl extends ElementImpl implements InverterControl {
	/**
	 * The default value of the '{@link #getVoltVarCurve() <em>Volt Var Curve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVoltVarCurve()
	 * @generated
	 * @ordered
	 */
	protected static final Numbers VOLT_VAR_CURVE_EDEFAULT = (Numbers)FeederFactory.eINSTANCE.createFromString(FeederPackage.eINSTANCE.getNumbers(), "");

	/**
	 * The cached value of the '{@link #getVoltVarCurve() <em>Volt Var Curve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVoltVarCurve()
	 * @generated
	 * @ordered
	 */
	protected Numbers voltVarCurve = VOLT_VAR_CURVE_EDEFAULT;

	/**
	 * The default value of the '{@link #getVarBase() <em>Var Base</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVarBase()
	 * @generated
	 * @ordered
	 */
	protected static final VarBase VAR_BASE_EDEFAULT = VarBase.HEADROOM;

	/**
	 * The cached value of the '{@link #getVarBase() <em>Var Base</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVarBase()
	 * @generated
	 * @ordered
	 */
	protected VarBase varBase = VAR_BASE_EDEFAULT;

	/**
	 * The default value of the '{@link #getVoltWattCurve() <em>Volt Watt Curve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVoltWattCurve()
	 * @generated
	 * @ordered
	 */
	protected static final Numbers VOLT_WATT_CURVE_EDEFAULT = (Numbers)FeederFactory.eINSTANCE.createFromString(FeederPackage.eINSTANCE.getNumbers(), "");

	/**
	 * The cached value of the '{@link #getVoltWattCurve() <em>Volt Watt Curve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVoltWattCurve()
	 * @generated
	 * @ordered
	 */
	protected Numbers voltWattCurve = VOLT_WATT_CURVE_EDEFAULT;

	/**
	 * The default value of the '{@link #getChargingCurve() <em>Charging Curve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChargingCurve()
	 * @generated
	 * @ordered
	 */
	protected static final Numbers CHARGING_CURVE_EDEFAULT = (Numbers)FeederFactory.eINSTANCE.createFromString(FeederPackage.eINSTANCE.getNumbers(), "");

	/**
	 * The cached value of the '{@link #getChargingCurve() <em>Charging Curve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getChargingCurve()
	 * @generated
	 * @ordered
	 */
	protected Numbers chargingCurve = CHARGING_CURVE_EDEFAULT;

	/**
	 * The default value of the '{@link #getWattBase() <em>Watt Base</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWattBase()
	 * @generated
	 * @ordered
	 */
	protected static final WattBase WATT_BASE_EDEFAULT = WattBase.RATED;

	/**
	 * The cached value of the '{@link #getWattBase() <em>Watt Base</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWattBase()
	 * @generated
	 * @ordered
	 */
	protected WattBase wattBase = WATT_BASE_EDEFAULT;

	/**
	 * The default value of the '{@link #getWattFactorCurve() <em>Watt Factor Curve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWattFactorCurve()
	 * @generated
	 * @ordered
	 */
	protected static final Numbers WATT_FACTOR_CURVE_EDEFAULT = (Numbers)FeederFactory.eINSTANCE.createFromString(FeederPackage.eINSTANCE.getNumbers(), "");

	/**
	 * The cached value of the '{@link #getWattFactorCurve() <em>Watt Factor Curve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWattFactorCurve()
	 * @generated
	 * @ordered
	 */
	protected Numbers wattFactorCurve = WATT_FACTOR_CURVE_EDEFAULT;

	/**
	 * The default value of the '{@link #getWattVarCurve() <em>Watt Var Curve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWattVarCurve()
	 * @generated
	 * @ordered
	 */
	protected static final Numbers WATT_VAR_CURVE_EDEFAULT = (Numbers)FeederFactory.eINSTANCE.createFromString(FeederPackage.eINSTANCE.getNumbers(), "");

	/**
	 * The cached value of the '{@link #getWattVarCurve() <em>Watt Var Curve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getWattVarCurve()
	 * @generated
	 * @ordered
	 */
	protected Numbers wattVarCurve = WATT_VAR_CURVE_EDEFAULT;

	/**
	 * The default value of the '{@link #getPick() <em>Pick</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPick()
	 * @generated
	 * @ordered
	 */
	protected static final PhasePick PICK_EDEFAULT = PhasePick.AVERAGE;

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
	 * The cached value of the '{@link #getProbes() <em>Probes</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getProbes()
	 * @generated
	 * @ordered
	 */
	protected EList<Probe> probes;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected InverterControlImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return FeederPackage.Literals.INVERTER_CONTROL;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Numbers getVoltVarCurve() {
		return voltVarCurve;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVoltVarCurve(Numbers newVoltVarCurve) {
		Numbers oldVoltVarCurve = voltVarCurve;
		voltVarCurve = newVoltVarCurve;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.INVERTER_CONTROL__VOLT_VAR_CURVE, oldVoltVarCurve, voltVarCurve));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public VarBase getVarBase() {
		return varBase;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVarBase(VarBase newVarBase) {
		VarBase oldVarBase = varBase;
		varBase = newVarBase == null ? VAR_BASE_EDEFAULT : newVarBase;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.INVERTER_CONTROL__VAR_BASE, oldVarBase, varBase));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Numbers getVoltWattCurve() {
		return voltWattCurve;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setVoltWattCurve(Numbers newVoltWattCurve) {
		Numbers oldVoltWattCurve = voltWattCurve;
		voltWattCurve = newVoltWattCurve;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.INVERTER_CONTROL__VOLT_WATT_CURVE, oldVoltWattCurve, voltWattCurve));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Numbers getChargingCurve() {
		return chargingCurve;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setChargingCurve(Numbers newChargingCurve) {
		Numbers oldChargingCurve = chargingCurve;
		chargingCurve = newChargingCurve;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.INVERTER_CONTROL__CHARGING_CURVE, oldChargingCurve, chargingCurve));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public WattBase getWattBase() {
		return wattBase;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWattBase(WattBase newWattBase) {
		WattBase oldWattBase = wattBase;
		wattBase = newWattBase == null ? WATT_BASE_EDEFAULT : newWattBase;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.INVERTER_CONTROL__WATT_BASE, oldWattBase, wattBase));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Numbers getWattFactorCurve() {
		return wattFactorCurve;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWattFactorCurve(Numbers newWattFactorCurve) {
		Numbers oldWattFactorCurve = wattFactorCurve;
		wattFactorCurve = newWattFactorCurve;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.INVERTER_CONTROL__WATT_FACTOR_CURVE, oldWattFactorCurve, wattFactorCurve));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Numbers getWattVarCurve() {
		return wattVarCurve;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setWattVarCurve(Numbers newWattVarCurve) {
		Numbers oldWattVarCurve = wattVarCurve;
		wattVarCurve = newWattVarCurve;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.INVERTER_CONTROL__WATT_VAR_CURVE, oldWattVarCurve, wattVarCurve));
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
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.INVERTER_CONTROL__PICK, oldPick, pick));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<Probe> getProbes() {
		if (probes == null) {
			probes = new EObjectContainmentEList<Probe>(Probe.class, this, FeederPackage.INVERTER_CONTROL__PROBES);
		}
		return probes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case FeederPackage.INVERTER_CONTROL__PROBES:
				return ((InternalEList<?>)getProbes()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case FeederPackage.INVERTER_CONTROL__VOLT_VAR_CURVE:
				return getVoltVarCurve();
			case FeederPackage.INVERTER_CONTROL__VAR_BASE:
				return getVarBase();
			case FeederPackage.INVERTER_CONTROL__VOLT_WATT_CURVE:
				return getVoltWattCurve();
			case FeederPackage.INVERTER_CONTROL__CHARGING_CURVE:
				return getChargingCurve();
			case FeederPackage.INVERTER_CONTROL__WATT_BASE:
				return getWattBase();
			case FeederPackage.INVERTER_CONTROL__WATT_FACTOR_CURVE:
				return getWattFactorCurve();
			case FeederPackage.INVERTER_CONTROL__WATT_VAR_CURVE:
				return getWattVarCurve();
			case FeederPackage.INVERTER_CONTROL__PICK:
				return getPick();
			case FeederPackage.INVERTER_CONTROL__PROBES:
				return getProbes();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case FeederPackage.INVERTER_CONTROL__VOLT_VAR_CURVE:
				setVoltVarCurve((Numbers)newValue);
				return;
			case FeederPackage.INVERTER_CONTROL__VAR_BASE:
				setVarBase((VarBase)newValue);
				return;
			case FeederPackage.INVERTER_CONTROL__VOLT_WATT_CURVE:
				setVoltWattCurve((Numbers)newValue);
				return;
			case FeederPackage.INVERTER_CONTROL__CHARGING_CURVE:
				setChargingCurve((Numbers)newValue);
				return;
			case FeederPackage.INVERTER_CONTROL__WATT_BASE:
				setWattBase((WattBase)newValue);
				return;
			case FeederPackage.INVERTER_CONTROL__WATT_FACTOR_CURVE:
				setWattFactorCurve((Numbers)newValue);
				return;
			case FeederPackage.INVERTER_CONTROL__WATT_VAR_CURVE:
				setWattVarCurve((Numbers)newValue);
				return;
			case FeederPackage.INVERTER_CONTROL__PICK:
				setPick((PhasePick)newValue);
				return;
			case FeederPackage.INVERTER_CONTROL__PROBES:
				getProbes().clear();
				getProbes().addAll((Collection<? extends Probe>)newValue);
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
			case FeederPackage.INVERTER_CONTROL__VOLT_VAR_CURVE:
				setVoltVarCurve(VOLT_VAR_CURVE_EDEFAULT);
				return;
			case FeederPackage.INVERTER_CONTROL__VAR_BASE:
				setVarBase(VAR_BASE_EDEFAULT);
				return;
			case FeederPackage.INVERTER_CONTROL__VOLT_WATT_CURVE:
				setVoltWattCurve(VOLT_WATT_CURVE_EDEFAULT);
				return;
			case FeederPackage.INVERTER_CONTROL__CHARGING_CURVE:
				setChargingCurve(CHARGING_CURVE_EDEFAULT);
				return;
			case FeederPackage.INVERTER_CONTROL__WATT_BASE:
				setWattBase(WATT_BASE_EDEFAULT);
				return;
			case FeederPackage.INVERTER_CONTROL__WATT_FACTOR_CURVE:
				setWattFactorCurve(WATT_FACTOR_CURVE_EDEFAULT);
				return;
			case FeederPackage.INVERTER_CONTROL__WATT_VAR_CURVE:
				setWattVarCurve(WATT_VAR_CURVE_EDEFAULT);
				return;
			case FeederPackage.INVERTER_CONTROL__PICK:
				setPick(PICK_EDEFAULT);
				return;
			case FeederPackage.INVERTER_CONTROL__PROBES:
				getProbes().clear();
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
			case FeederPackage.INVERTER_CONTROL__VOLT_VAR_CURVE:
				return VOLT_VAR_CURVE_EDEFAULT == null ? voltVarCurve != null : !VOLT_VAR_CURVE_EDEFAULT.equals(voltVarCurve);
			case FeederPackage.INVERTER_CONTROL__VAR_BASE:
				return varBase != VAR_BASE_EDEFAULT;
			case FeederPackage.INVERTER_CONTROL__VOLT_WATT_CURVE:
				return VOLT_WATT_CURVE_EDEFAULT == null ? voltWattCurve != null : !VOLT_WATT_CURVE_EDEFAULT.equals(voltWattCurve);
			case FeederPackage.INVERTER_CONTROL__CHARGING_CURVE:
				return CHARGING_CURVE_EDEFAULT == null ? chargingCurve != null : !CHARGING_CURVE_EDEFAULT.equals(chargingCurve);
			case FeederPackage.INVERTER_CONTROL__WATT_BASE:
				return wattBase != WATT_BASE_EDEFAULT;
			case FeederPackage.INVERTER_CONTROL__WATT_FACTOR_CURVE:
				return WATT_FACTOR_CURVE_EDEFAULT == null ? wattFactorCurve != null : !WATT_FACTOR_CURVE_EDEFAULT.equals(wattFactorCurve);
			case FeederPackage.INVERTER_CONTROL__WATT_VAR_CURVE:
				return WATT_VAR_CURVE_EDEFAULT == null ? wattVarCurve != null : !WATT_VAR_CURVE_EDEFAULT.equals(wattVarCurve);
			case FeederPackage.INVERTER_CONTROL__PICK:
				return pick != PICK_EDEFAULT;
			case FeederPackage.INVERTER_CONTROL__PROBES:
				return probes != null && !probes.isEmpty();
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
		result.append(" (voltVarCurve: ");
		result.append(voltVarCurve);
		result.append(", varBase: ");
		result.append(varBase);
		result.append(", voltWattCurve: ");
		result.append(voltWattCurve);
		result.append(", chargingCurve: ");
		result.append(chargingCurve);
		result.append(", wattBase: ");
		result.append(wattBase);
		result.append(", wattFactorCurve: ");
		result.append(wattFactorCurve);
		result.append(", wattVarCurve: ");
		result.append(wattVarCurve);
		result.append(", pick: ");
		result.append(pick);
		result.append(')');
		return result.toString();
	}

} //InverterControlImpl
