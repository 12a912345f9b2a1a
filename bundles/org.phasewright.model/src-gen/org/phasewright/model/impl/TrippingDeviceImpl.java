/**
 */
package org.phasewright.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.phasewright.model.FeederPackage;
import org.phasewright.model.TrippingDevice;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Tripping Device</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.impl.TrippingDeviceImpl#getPhasePickupAmps <em>Phase Pickup Amps</em>}</li>
 *   <li>{@link org.phasewright.model.impl.TrippingDeviceImpl#getGroundPickupAmps <em>Ground Pickup Amps</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class TrippingDeviceImpl extends ProtectionImpl implements TrippingDevice {
	/**
	 * The default value of the '{@link #getPhasePickupAmps() <em>Phase Pickup Amps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPhasePickupAmps()
	 * @generated
	 * @ordered
	 */
	protected static final double PHASE_PICKUP_AMPS_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getPhasePickupAmps() <em>Phase Pickup Amps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPhasePickupAmps()
	 * @generated
	 * @ordered
	 */
	protected double phasePickupAmps = PHASE_PICKUP_AMPS_EDEFAULT;

	/**
	 * This is true if the Phase Pickup Amps attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean phasePickupAmpsESet;

	/**
	 * The default value of the '{@link #getGroundPickupAmps() <em>Ground Pickup Amps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGroundPickupAmps()
	 * @generated
	 * @ordered
	 */
	protected static final double GROUND_PICKUP_AMPS_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getGroundPickupAmps() <em>Ground Pickup Amps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGroundPickupAmps()
	 * @generated
	 * @ordered
	 */
	protected double groundPickupAmps = GROUND_PICKUP_AMPS_EDEFAULT;

	/**
	 * This is true if the Ground Pickup Amps attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean groundPickupAmpsESet;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected TrippingDeviceImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return FeederPackage.Literals.TRIPPING_DEVICE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getPhasePickupAmps() {
		return phasePickupAmps;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setPhasePickupAmps(double newPhasePickupAmps) {
		double oldPhasePickupAmps = phasePickupAmps;
		phasePickupAmps = newPhasePickupAmps;
		boolean oldPhasePickupAmpsESet = phasePickupAmpsESet;
		phasePickupAmpsESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.TRIPPING_DEVICE__PHASE_PICKUP_AMPS, oldPhasePickupAmps, phasePickupAmps, !oldPhasePickupAmpsESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetPhasePickupAmps() {
		double oldPhasePickupAmps = phasePickupAmps;
		boolean oldPhasePickupAmpsESet = phasePickupAmpsESet;
		phasePickupAmps = PHASE_PICKUP_AMPS_EDEFAULT;
		phasePickupAmpsESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.TRIPPING_DEVICE__PHASE_PICKUP_AMPS, oldPhasePickupAmps, PHASE_PICKUP_AMPS_EDEFAULT, oldPhasePickupAmpsESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetPhasePickupAmps() {
		return phasePickupAmpsESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getGroundPickupAmps() {
		return groundPickupAmps;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGroundPickupAmps(double newGroundPickupAmps) {
		double oldGroundPickupAmps = groundPickupAmps;
		groundPickupAmps = newGroundPickupAmps;
		boolean oldGroundPickupAmpsESet = groundPickupAmpsESet;
		groundPickupAmpsESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.TRIPPING_DEVICE__GROUND_PICKUP_AMPS, oldGroundPickupAmps, groundPickupAmps, !oldGroundPickupAmpsESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetGroundPickupAmps() {
		double oldGroundPickupAmps = groundPickupAmps;
		boolean oldGroundPickupAmpsESet = groundPickupAmpsESet;
		groundPickupAmps = GROUND_PICKUP_AMPS_EDEFAULT;
		groundPickupAmpsESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.TRIPPING_DEVICE__GROUND_PICKUP_AMPS, oldGroundPickupAmps, GROUND_PICKUP_AMPS_EDEFAULT, oldGroundPickupAmpsESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetGroundPickupAmps() {
		return groundPickupAmpsESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case FeederPackage.TRIPPING_DEVICE__PHASE_PICKUP_AMPS:
				return getPhasePickupAmps();
			case FeederPackage.TRIPPING_DEVICE__GROUND_PICKUP_AMPS:
				return getGroundPickupAmps();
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
			case FeederPackage.TRIPPING_DEVICE__PHASE_PICKUP_AMPS:
				setPhasePickupAmps((Double)newValue);
				return;
			case FeederPackage.TRIPPING_DEVICE__GROUND_PICKUP_AMPS:
				setGroundPickupAmps((Double)newValue);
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
			case FeederPackage.TRIPPING_DEVICE__PHASE_PICKUP_AMPS:
				unsetPhasePickupAmps();
				return;
			case FeederPackage.TRIPPING_DEVICE__GROUND_PICKUP_AMPS:
				unsetGroundPickupAmps();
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
			case FeederPackage.TRIPPING_DEVICE__PHASE_PICKUP_AMPS:
				return isSetPhasePickupAmps();
			case FeederPackage.TRIPPING_DEVICE__GROUND_PICKUP_AMPS:
				return isSetGroundPickupAmps();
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
		result.append(" (phasePickupAmps: ");
		if (phasePickupAmpsESet) result.append(phasePickupAmps); else result.append("<unset>");
		result.append(", groundPickupAmps: ");
		if (groundPickupAmpsESet) result.append(groundPickupAmps); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} //TrippingDeviceImpl
