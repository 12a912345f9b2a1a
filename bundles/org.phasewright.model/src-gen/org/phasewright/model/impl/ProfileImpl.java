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

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Profile</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.impl.ProfileImpl#getStepMinutes <em>Step Minutes</em>}</li>
 *   <li>{@link org.phasewright.model.impl.ProfileImpl#getValues <em>Values</em>}</li>
 *   <li>{@link org.phasewright.model.impl.ProfileImpl#getReactiveValues <em>Reactive Values</em>}</li>
 * </ul>
 *
 * @generated
 */
public class ProfileImpl extends ElementImpl implements Profile {
	/**
	 * The default value of the '{@link #getStepMinutes() <em>Step Minutes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStepMinutes()
	 * @generated
	 * @ordered
	 */
	protected static final double STEP_MINUTES_EDEFAULT = 60.0;

	/**
	 * The cached value of the '{@link #getStepMinutes() <em>Step Minutes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStepMinutes()
	 * @generated
	 * @ordered
	 */
	protected double stepMinutes = STEP_MINUTES_EDEFAULT;

	/**
	 * The default value of the '{@link #getValues() <em>Values</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getValues()
	 * @generated
	 * @ordered
	 */
	protected static final Numbers VALUES_EDEFAULT = (Numbers)FeederFactory.eINSTANCE.createFromString(FeederPackage.eINSTANCE.getNumbers(), "");

	/**
	 * The cached value of the '{@link #getValues() <em>Values</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getValues()
	 * @generated
	 * @ordered
	 */
	protected Numbers values = VALUES_EDEFAULT;

	/**
	 * The default value of the '{@link #getReactiveValues() <em>Reactive Values</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReactiveValues()
	 * @generated
	 * @ordered
	 */
	protected static final Numbers REACTIVE_VALUES_EDEFAULT = (Numbers)FeederFactory.eINSTANCE.createFromString(FeederPackage.eINSTANCE.getNumbers(), "");

	/**
	 * The cached value of the '{@link #getReactiveValues() <em>Reactive Values</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReactiveValues()
	 * @generated
	 * @ordered
	 */
	protected Numbers reactiveValues = REACTIVE_VALUES_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ProfileImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return FeederPackage.Literals.PROFILE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getStepMinutes() {
		return stepMinutes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStepMinutes(double newStepMinutes) {
		double oldStepMinutes = stepMinutes;
		stepMinutes = newStepMinutes;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.PROFILE__STEP_MINUTES, oldStepMinutes, stepMinutes));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Numbers getValues() {
		return values;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setValues(Numbers newValues) {
		Numbers oldValues = values;
		values = newValues;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.PROFILE__VALUES, oldValues, values));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Numbers getReactiveValues() {
		return reactiveValues;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setReactiveValues(Numbers newReactiveValues) {
		Numbers oldReactiveValues = reactiveValues;
		reactiveValues = newReactiveValues;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.PROFILE__REACTIVE_VALUES, oldReactiveValues, reactiveValues));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case FeederPackage.PROFILE__STEP_MINUTES:
				return getStepMinutes();
			case FeederPackage.PROFILE__VALUES:
				return getValues();
			case FeederPackage.PROFILE__REACTIVE_VALUES:
				return getReactiveValues();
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
			case FeederPackage.PROFILE__STEP_MINUTES:
				setStepMinutes((Double)newValue);
				return;
			case FeederPackage.PROFILE__VALUES:
				setValues((Numbers)newValue);
				return;
			case FeederPackage.PROFILE__REACTIVE_VALUES:
				setReactiveValues((Numbers)newValue);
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
			case FeederPackage.PROFILE__STEP_MINUTES:
				setStepMinutes(STEP_MINUTES_EDEFAULT);
				return;
			case FeederPackage.PROFILE__VALUES:
				setValues(VALUES_EDEFAULT);
				return;
			case FeederPackage.PROFILE__REACTIVE_VALUES:
				setReactiveValues(REACTIVE_VALUES_EDEFAULT);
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
			case FeederPackage.PROFILE__STEP_MINUTES:
				return stepMinutes != STEP_MINUTES_EDEFAULT;
			case FeederPackage.PROFILE__VALUES:
				return VALUES_EDEFAULT == null ? values != null : !VALUES_EDEFAULT.equals(values);
			case FeederPackage.PROFILE__REACTIVE_VALUES:
				return REACTIVE_VALUES_EDEFAULT == null ? reactiveValues != null : !REACTIVE_VALUES_EDEFAULT.equals(reactiveValues);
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
		result.append(" (stepMinutes: ");
		result.append(stepMinutes);
		result.append(", values: ");
		result.append(values);
		result.append(", reactiveValues: ");
		result.append(reactiveValues);
		result.append(')');
		return result.toString();
	}

} //ProfileImpl
