/**
 */
package org.phasewright.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.phasewright.model.FeederFactory;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.Numbers;
import org.phasewright.model.Profile;
import org.phasewright.model.PvSystem;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Pv System</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.impl.PvSystemImpl#getIrradiance <em>Irradiance</em>}</li>
 *   <li>{@link org.phasewright.model.impl.PvSystemImpl#getTemperatureC <em>Temperature C</em>}</li>
 *   <li>{@link org.phasewright.model.impl.PvSystemImpl#getTemperatureProfile <em>Temperature Profile</em>}</li>
 *   <li>{@link org.phasewright.model.impl.PvSystemImpl#getTemperatureCurve <em>Temperature Curve</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PvSystemImpl extends InverterImpl implements PvSystem {
	/**
	 * The default value of the '{@link #getIrradiance() <em>Irradiance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIrradiance()
	 * @generated
	 * @ordered
	 */
	protected static final double IRRADIANCE_EDEFAULT = 1.0;

	/**
	 * The cached value of the '{@link #getIrradiance() <em>Irradiance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getIrradiance()
	 * @generated
	 * @ordered
	 */
	protected double irradiance = IRRADIANCE_EDEFAULT;

	/**
	 * The default value of the '{@link #getTemperatureC() <em>Temperature C</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTemperatureC()
	 * @generated
	 * @ordered
	 */
	protected static final double TEMPERATURE_C_EDEFAULT = 25.0;

	/**
	 * The cached value of the '{@link #getTemperatureC() <em>Temperature C</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTemperatureC()
	 * @generated
	 * @ordered
	 */
	protected double temperatureC = TEMPERATURE_C_EDEFAULT;

	/**
	 * The cached value of the '{@link #getTemperatureProfile() <em>Temperature Profile</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTemperatureProfile()
	 * @generated
	 * @ordered
	 */
	protected Profile temperatureProfile;

	/**
	 * The default value of the '{@link #getTemperatureCurve() <em>Temperature Curve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTemperatureCurve()
	 * @generated
	 * @ordered
	 */
	protected static final Numbers TEMPERATURE_CURVE_EDEFAULT = (Numbers)FeederFactory.eINSTANCE.createFromString(FeederPackage.eINSTANCE.getNumbers(), "");

	/**
	 * The cached value of the '{@link #getTemperatureCurve() <em>Temperature Curve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTemperatureCurve()
	 * @generated
	 * @ordered
	 */
	protected Numbers temperatureCurve = TEMPERATURE_CURVE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PvSystemImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return FeederPackage.Literals.PV_SYSTEM;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getIrradiance() {
		return irradiance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setIrradiance(double newIrradiance) {
		double oldIrradiance = irradiance;
		irradiance = newIrradiance;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.PV_SYSTEM__IRRADIANCE, oldIrradiance, irradiance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getTemperatureC() {
		return temperatureC;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTemperatureC(double newTemperatureC) {
		double oldTemperatureC = temperatureC;
		temperatureC = newTemperatureC;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.PV_SYSTEM__TEMPERATURE_C, oldTemperatureC, temperatureC));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Profile getTemperatureProfile() {
		return temperatureProfile;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTemperatureProfile(Profile newTemperatureProfile) {
		Profile oldTemperatureProfile = temperatureProfile;
		temperatureProfile = newTemperatureProfile;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.PV_SYSTEM__TEMPERATURE_PROFILE, oldTemperatureProfile, temperatureProfile));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Numbers getTemperatureCurve() {
		return temperatureCurve;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTemperatureCurve(Numbers newTemperatureCurve) {
		Numbers oldTemperatureCurve = temperatureCurve;
		temperatureCurve = newTemperatureCurve;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.PV_SYSTEM__TEMPERATURE_CURVE, oldTemperatureCurve, temperatureCurve));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case FeederPackage.PV_SYSTEM__IRRADIANCE:
				return getIrradiance();
			case FeederPackage.PV_SYSTEM__TEMPERATURE_C:
				return getTemperatureC();
			case FeederPackage.PV_SYSTEM__TEMPERATURE_PROFILE:
				return getTemperatureProfile();
			case FeederPackage.PV_SYSTEM__TEMPERATURE_CURVE:
				return getTemperatureCurve();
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
			case FeederPackage.PV_SYSTEM__IRRADIANCE:
				setIrradiance((Double)newValue);
				return;
			case FeederPackage.PV_SYSTEM__TEMPERATURE_C:
				setTemperatureC((Double)newValue);
				return;
			case FeederPackage.PV_SYSTEM__TEMPERATURE_PROFILE:
				setTemperatureProfile((Profile)newValue);
				return;
			case FeederPackage.PV_SYSTEM__TEMPERATURE_CURVE:
				setTemperatureCurve((Numbers)newValue);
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
			case FeederPackage.PV_SYSTEM__IRRADIANCE:
				setIrradiance(IRRADIANCE_EDEFAULT);
				return;
			case FeederPackage.PV_SYSTEM__TEMPERATURE_C:
				setTemperatureC(TEMPERATURE_C_EDEFAULT);
				return;
			case FeederPackage.PV_SYSTEM__TEMPERATURE_PROFILE:
				setTemperatureProfile((Profile)null);
				return;
			case FeederPackage.PV_SYSTEM__TEMPERATURE_CURVE:
				setTemperatureCurve(TEMPERATURE_CURVE_EDEFAULT);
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
			case FeederPackage.PV_SYSTEM__IRRADIANCE:
				return irradiance != IRRADIANCE_EDEFAULT;
			case FeederPackage.PV_SYSTEM__TEMPERATURE_C:
				return temperatureC != TEMPERATURE_C_EDEFAULT;
			case FeederPackage.PV_SYSTEM__TEMPERATURE_PROFILE:
				return temperatureProfile != null;
			case FeederPackage.PV_SYSTEM__TEMPERATURE_CURVE:
				return TEMPERATURE_CURVE_EDEFAULT == null ? temperatureCurve != null : !TEMPERATURE_CURVE_EDEFAULT.equals(temperatureCurve);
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
		result.append(" (irradiance: ");
		result.append(irradiance);
		result.append(", temperatureC: ");
		result.append(temperatureC);
		result.append(", temperatureCurve: ");
		result.append(temperatureCurve);
		result.append(')');
		return result.toString();
	}

} //PvSystemImpl
