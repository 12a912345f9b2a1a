/**
 */
package org.phasewright.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.phasewright.model.FeederPackage;
import org.phasewright.model.OperatingCondition;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Operating Condition</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.impl.OperatingConditionImpl#getLoadPercent <em>Load Percent</em>}</li>
 *   <li>{@link org.phasewright.model.impl.OperatingConditionImpl#getGenerationPercent <em>Generation Percent</em>}</li>
 *   <li>{@link org.phasewright.model.impl.OperatingConditionImpl#getStep <em>Step</em>}</li>
 * </ul>
 *
 * @generated
 */
public class OperatingConditionImpl extends ElementImpl implements OperatingCondition {
	/**
	 * The default value of the '{@link #getLoadPercent() <em>Load Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLoadPercent()
	 * @generated
	 * @ordered
	 */
	protected static final double LOAD_PERCENT_EDEFAULT = 100.0;

	/**
	 * The cached value of the '{@link #getLoadPercent() <em>Load Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLoadPercent()
	 * @generated
	 * @ordered
	 */
	protected double loadPercent = LOAD_PERCENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getGenerationPercent() <em>Generation Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGenerationPercent()
	 * @generated
	 * @ordered
	 */
	protected static final double GENERATION_PERCENT_EDEFAULT = 100.0;

	/**
	 * The cached value of the '{@link #getGenerationPercent() <em>Generation Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGenerationPercent()
	 * @generated
	 * @ordered
	 */
	protected double generationPercent = GENERATION_PERCENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getStep() <em>Step</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStep()
	 * @generated
	 * @ordered
	 */
	protected static final int STEP_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getStep() <em>Step</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getStep()
	 * @generated
	 * @ordered
	 */
	protected int step = STEP_EDEFAULT;

	/**
	 * This is true if the Step attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean stepESet;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected OperatingConditionImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return FeederPackage.Literals.OPERATING_CONDITION;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getLoadPercent() {
		return loadPercent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLoadPercent(double newLoadPercent) {
		double oldLoadPercent = loadPercent;
		loadPercent = newLoadPercent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.OPERATING_CONDITION__LOAD_PERCENT, oldLoadPercent, loadPercent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getGenerationPercent() {
		return generationPercent;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setGenerationPercent(double newGenerationPercent) {
		double oldGenerationPercent = generationPercent;
		generationPercent = newGenerationPercent;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.OPERATING_CONDITION__GENERATION_PERCENT, oldGenerationPercent, generationPercent));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getStep() {
		return step;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setStep(int newStep) {
		int oldStep = step;
		step = newStep;
		boolean oldStepESet = stepESet;
		stepESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.OPERATING_CONDITION__STEP, oldStep, step, !oldStepESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetStep() {
		int oldStep = step;
		boolean oldStepESet = stepESet;
		step = STEP_EDEFAULT;
		stepESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.OPERATING_CONDITION__STEP, oldStep, STEP_EDEFAULT, oldStepESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetStep() {
		return stepESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case FeederPackage.OPERATING_CONDITION__LOAD_PERCENT:
				return getLoadPercent();
			case FeederPackage.OPERATING_CONDITION__GENERATION_PERCENT:
				return getGenerationPercent();
			case FeederPackage.OPERATING_CONDITION__STEP:
				return getStep();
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
			case FeederPackage.OPERATING_CONDITION__LOAD_PERCENT:
				setLoadPercent((Double)newValue);
				return;
			case FeederPackage.OPERATING_CONDITION__GENERATION_PERCENT:
				setGenerationPercent((Double)newValue);
				return;
			case FeederPackage.OPERATING_CONDITION__STEP:
				setStep((Integer)newValue);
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
			case FeederPackage.OPERATING_CONDITION__LOAD_PERCENT:
				setLoadPercent(LOAD_PERCENT_EDEFAULT);
				return;
			case FeederPackage.OPERATING_CONDITION__GENERATION_PERCENT:
				setGenerationPercent(GENERATION_PERCENT_EDEFAULT);
				return;
			case FeederPackage.OPERATING_CONDITION__STEP:
				unsetStep();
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
			case FeederPackage.OPERATING_CONDITION__LOAD_PERCENT:
				return loadPercent != LOAD_PERCENT_EDEFAULT;
			case FeederPackage.OPERATING_CONDITION__GENERATION_PERCENT:
				return generationPercent != GENERATION_PERCENT_EDEFAULT;
			case FeederPackage.OPERATING_CONDITION__STEP:
				return isSetStep();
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
		result.append(" (loadPercent: ");
		result.append(loadPercent);
		result.append(", generationPercent: ");
		result.append(generationPercent);
		result.append(", step: ");
		if (stepESet) result.append(step); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} //OperatingConditionImpl
