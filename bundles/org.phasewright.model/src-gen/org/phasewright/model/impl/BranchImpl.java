/**
 */
package org.phasewright.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.phasewright.model.Branch;
import org.phasewright.model.Bus;
import org.phasewright.model.FeederPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Branch</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.impl.BranchImpl#getFrom <em>From</em>}</li>
 *   <li>{@link org.phasewright.model.impl.BranchImpl#getTo <em>To</em>}</li>
 *   <li>{@link org.phasewright.model.impl.BranchImpl#getPhases <em>Phases</em>}</li>
 *   <li>{@link org.phasewright.model.impl.BranchImpl#getToPhases <em>To Phases</em>}</li>
 *   <li>{@link org.phasewright.model.impl.BranchImpl#getAmps <em>Amps</em>}</li>
 *   <li>{@link org.phasewright.model.impl.BranchImpl#getResistanceOhm <em>Resistance Ohm</em>}</li>
 *   <li>{@link org.phasewright.model.impl.BranchImpl#getReactanceOhm <em>Reactance Ohm</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class BranchImpl extends LinkImpl implements Branch {
	/**
	 * The cached value of the '{@link #getFrom() <em>From</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrom()
	 * @generated
	 * @ordered
	 */
	protected Bus from;

	/**
	 * The cached value of the '{@link #getTo() <em>To</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTo()
	 * @generated
	 * @ordered
	 */
	protected Bus to;

	/**
	 * The default value of the '{@link #getPhases() <em>Phases</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPhases()
	 * @generated
	 * @ordered
	 */
	protected static final String PHASES_EDEFAULT = "abc";

	/**
	 * The cached value of the '{@link #getPhases() <em>Phases</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPhases()
	 * @generated
	 * @ordered
	 */
	protected String phases = PHASES_EDEFAULT;

	/**
	 * The default value of the '{@link #getToPhases() <em>To Phases</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getToPhases()
	 * @generated
	 * @ordered
	 */
	protected static final String TO_PHASES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getToPhases() <em>To Phases</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getToPhases()
	 * @generated
	 * @ordered
	 */
	protected String toPhases = TO_PHASES_EDEFAULT;

	/**
	 * The default value of the '{@link #getAmps() <em>Amps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAmps()
	 * @generated
	 * @ordered
	 */
	protected static final double AMPS_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getAmps() <em>Amps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAmps()
	 * @generated
	 * @ordered
	 */
	protected double amps = AMPS_EDEFAULT;

	/**
	 * This is true if the Amps attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean ampsESet;

	/**
	 * The default value of the '{@link #getResistanceOhm() <em>Resistance Ohm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getResistanceOhm()
	 * @generated
	 * @ordered
	 */
	protected static final double RESISTANCE_OHM_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getResistanceOhm() <em>Resistance Ohm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getResistanceOhm()
	 * @generated
	 * @ordered
	 */
	protected double resistanceOhm = RESISTANCE_OHM_EDEFAULT;

	/**
	 * The default value of the '{@link #getReactanceOhm() <em>Reactance Ohm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReactanceOhm()
	 * @generated
	 * @ordered
	 */
	protected static final double REACTANCE_OHM_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getReactanceOhm() <em>Reactance Ohm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReactanceOhm()
	 * @generated
	 * @ordered
	 */
	protected double reactanceOhm = REACTANCE_OHM_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected BranchImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return FeederPackage.Literals.BRANCH;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Bus getFrom() {
		return from;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFrom(Bus newFrom) {
		Bus oldFrom = from;
		from = newFrom;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.BRANCH__FROM, oldFrom, from));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Bus getTo() {
		return to;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTo(Bus newTo) {
		Bus oldTo = to;
		to = newTo;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.BRANCH__TO, oldTo, to));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getPhases() {
		return phases;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPhases(String newPhases) {
		String oldPhases = phases;
		phases = newPhases;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.BRANCH__PHASES, oldPhases, phases));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getToPhases() {
		return toPhases;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setToPhases(String newToPhases) {
		String oldToPhases = toPhases;
		toPhases = newToPhases;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.BRANCH__TO_PHASES, oldToPhases, toPhases));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getAmps() {
		return amps;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAmps(double newAmps) {
		double oldAmps = amps;
		amps = newAmps;
		boolean oldAmpsESet = ampsESet;
		ampsESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.BRANCH__AMPS, oldAmps, amps, !oldAmpsESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetAmps() {
		double oldAmps = amps;
		boolean oldAmpsESet = ampsESet;
		amps = AMPS_EDEFAULT;
		ampsESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.BRANCH__AMPS, oldAmps, AMPS_EDEFAULT, oldAmpsESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetAmps() {
		return ampsESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getResistanceOhm() {
		return resistanceOhm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setResistanceOhm(double newResistanceOhm) {
		double oldResistanceOhm = resistanceOhm;
		resistanceOhm = newResistanceOhm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.BRANCH__RESISTANCE_OHM, oldResistanceOhm, resistanceOhm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getReactanceOhm() {
		return reactanceOhm;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReactanceOhm(double newReactanceOhm) {
		double oldReactanceOhm = reactanceOhm;
		reactanceOhm = newReactanceOhm;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.BRANCH__REACTANCE_OHM, oldReactanceOhm, reactanceOhm));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case FeederPackage.BRANCH__FROM:
				return getFrom();
			case FeederPackage.BRANCH__TO:
				return getTo();
			case FeederPackage.BRANCH__PHASES:
				return getPhases();
			case FeederPackage.BRANCH__TO_PHASES:
				return getToPhases();
			case FeederPackage.BRANCH__AMPS:
				return getAmps();
			case FeederPackage.BRANCH__RESISTANCE_OHM:
				return getResistanceOhm();
			case FeederPackage.BRANCH__REACTANCE_OHM:
				return getReactanceOhm();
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
			case FeederPackage.BRANCH__FROM:
				setFrom((Bus)newValue);
				return;
			case FeederPackage.BRANCH__TO:
				setTo((Bus)newValue);
				return;
			case FeederPackage.BRANCH__PHASES:
				setPhases((String)newValue);
				return;
			case FeederPackage.BRANCH__TO_PHASES:
				setToPhases((String)newValue);
				return;
			case FeederPackage.BRANCH__AMPS:
				setAmps((Double)newValue);
				return;
			case FeederPackage.BRANCH__RESISTANCE_OHM:
				setResistanceOhm((Double)newValue);
				return;
			case FeederPackage.BRANCH__REACTANCE_OHM:
				setReactanceOhm((Double)newValue);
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
			case FeederPackage.BRANCH__FROM:
				setFrom((Bus)null);
				return;
			case FeederPackage.BRANCH__TO:
				setTo((Bus)null);
				return;
			case FeederPackage.BRANCH__PHASES:
				setPhases(PHASES_EDEFAULT);
				return;
			case FeederPackage.BRANCH__TO_PHASES:
				setToPhases(TO_PHASES_EDEFAULT);
				return;
			case FeederPackage.BRANCH__AMPS:
				unsetAmps();
				return;
			case FeederPackage.BRANCH__RESISTANCE_OHM:
				setResistanceOhm(RESISTANCE_OHM_EDEFAULT);
				return;
			case FeederPackage.BRANCH__REACTANCE_OHM:
				setReactanceOhm(REACTANCE_OHM_EDEFAULT);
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
			case FeederPackage.BRANCH__FROM:
				return from != null;
			case FeederPackage.BRANCH__TO:
				return to != null;
			case FeederPackage.BRANCH__PHASES:
				return PHASES_EDEFAULT == null ? phases != null : !PHASES_EDEFAULT.equals(phases);
			case FeederPackage.BRANCH__TO_PHASES:
				return TO_PHASES_EDEFAULT == null ? toPhases != null : !TO_PHASES_EDEFAULT.equals(toPhases);
			case FeederPackage.BRANCH__AMPS:
				return isSetAmps();
			case FeederPackage.BRANCH__RESISTANCE_OHM:
				return resistanceOhm != RESISTANCE_OHM_EDEFAULT;
			case FeederPackage.BRANCH__REACTANCE_OHM:
				return reactanceOhm != REACTANCE_OHM_EDEFAULT;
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
		result.append(" (phases: ");
		result.append(phases);
		result.append(", toPhases: ");
		result.append(toPhases);
		result.append(", amps: ");
		if (ampsESet) result.append(amps); else result.append("<unset>");
		result.append(", resistanceOhm: ");
		result.append(resistanceOhm);
		result.append(", reactanceOhm: ");
		result.append(reactanceOhm);
		result.append(')');
		return result.toString();
	}

} //BranchImpl
