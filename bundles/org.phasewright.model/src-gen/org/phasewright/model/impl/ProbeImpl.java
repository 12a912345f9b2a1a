/**
 */
package org.phasewright.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.phasewright.model.Bus;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.Probe;

import org.phasewright.model.validation.ValidatedObject;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Probe</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.impl.ProbeImpl#getBus <em>Bus</em>}</li>
 *   <li>{@link org.phasewright.model.impl.ProbeImpl#getPhases <em>Phases</em>}</li>
 *   <li>{@link org.phasewright.model.impl.ProbeImpl#getBaseKv <em>Base Kv</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ProbeImpl extends ValidatedObject implements Probe {
	/**
	 * The cached value of the '{@link #getBus() <em>Bus</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBus()
	 * @generated
	 * @ordered
	 */
	protected Bus bus;

	/**
	 * The default value of the '{@link #getPhases() <em>Phases</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPhases()
	 * @generated
	 * @ordered
	 */
	protected static final String PHASES_EDEFAULT = "a";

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
	 * The default value of the '{@link #getBaseKv() <em>Base Kv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBaseKv()
	 * @generated
	 * @ordered
	 */
	protected static final double BASE_KV_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getBaseKv() <em>Base Kv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBaseKv()
	 * @generated
	 * @ordered
	 */
	protected double baseKv = BASE_KV_EDEFAULT;

	/**
	 * This is true if the Base Kv attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean baseKvESet;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ProbeImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return FeederPackage.Literals.PROBE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Bus getBus() {
		return bus;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBus(Bus newBus) {
		Bus oldBus = bus;
		bus = newBus;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.PROBE__BUS, oldBus, bus));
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
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.PROBE__PHASES, oldPhases, phases));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getBaseKv() {
		return baseKv;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBaseKv(double newBaseKv) {
		double oldBaseKv = baseKv;
		baseKv = newBaseKv;
		boolean oldBaseKvESet = baseKvESet;
		baseKvESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.PROBE__BASE_KV, oldBaseKv, baseKv, !oldBaseKvESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetBaseKv() {
		double oldBaseKv = baseKv;
		boolean oldBaseKvESet = baseKvESet;
		baseKv = BASE_KV_EDEFAULT;
		baseKvESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.PROBE__BASE_KV, oldBaseKv, BASE_KV_EDEFAULT, oldBaseKvESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetBaseKv() {
		return baseKvESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case FeederPackage.PROBE__BUS:
				return getBus();
			case FeederPackage.PROBE__PHASES:
				return getPhases();
			case FeederPackage.PROBE__BASE_KV:
				return getBaseKv();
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
			case FeederPackage.PROBE__BUS:
				setBus((Bus)newValue);
				return;
			case FeederPackage.PROBE__PHASES:
				setPhases((String)newValue);
				return;
			case FeederPackage.PROBE__BASE_KV:
				setBaseKv((Double)newValue);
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
			case FeederPackage.PROBE__BUS:
				setBus((Bus)null);
				return;
			case FeederPackage.PROBE__PHASES:
				setPhases(PHASES_EDEFAULT);
				return;
			case FeederPackage.PROBE__BASE_KV:
				unsetBaseKv();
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
			case FeederPackage.PROBE__BUS:
				return bus != null;
			case FeederPackage.PROBE__PHASES:
				return PHASES_EDEFAULT == null ? phases != null : !PHASES_EDEFAULT.equals(phases);
			case FeederPackage.PROBE__BASE_KV:
				return isSetBaseKv();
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
		result.append(", baseKv: ");
		if (baseKvESet) result.append(baseKv); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} //ProbeImpl
