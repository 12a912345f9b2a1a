/**
 */
package org.phasewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Operating Condition</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A state of load and generation in which every plan must keep the limits.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.OperatingCondition#getLoadPercent <em>Load Percent</em>}</li>
 *   <li>{@link org.phasewright.model.OperatingCondition#getGenerationPercent <em>Generation Percent</em>}</li>
 *   <li>{@link org.phasewright.model.OperatingCondition#getStep <em>Step</em>}</li>
 * </ul>
 *
 * @see org.phasewright.model.FeederPackage#getOperatingCondition()
 * @generated
 */
public interface OperatingCondition extends Element {
	/**
	 * Returns the value of the '<em><b>Load Percent</b></em>' attribute.
	 * The default value is <code>"100"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Load Percent</em>' attribute.
	 * @see #setLoadPercent(double)
	 * @see org.phasewright.model.FeederPackage#getOperatingCondition_LoadPercent()
	 * @generated
	 */
	double getLoadPercent();

	/**
	 * Sets the value of the '{@link org.phasewright.model.OperatingCondition#getLoadPercent <em>Load Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Load Percent</em>' attribute.
	 * @see #getLoadPercent()
	 * @generated
	 */
	void setLoadPercent(double value);

	/**
	 * Returns the value of the '<em><b>Generation Percent</b></em>' attribute.
	 * The default value is <code>"100"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Generation Percent</em>' attribute.
	 * @see #setGenerationPercent(double)
	 * @see org.phasewright.model.FeederPackage#getOperatingCondition_GenerationPercent()
	 * @generated
	 */
	double getGenerationPercent();

	/**
	 * Sets the value of the '{@link org.phasewright.model.OperatingCondition#getGenerationPercent <em>Generation Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Generation Percent</em>' attribute.
	 * @see #getGenerationPercent()
	 * @generated
	 */
	void setGenerationPercent(double value);

	/**
	 * Returns the value of the '<em><b>Step</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Step</em>' attribute.
	 * @see #isSetStep()
	 * @see #unsetStep()
	 * @see #setStep(int)
	 * @see org.phasewright.model.FeederPackage#getOperatingCondition_Step()
	 * @generated
	 */
	int getStep();

	/**
	 * Sets the value of the '{@link org.phasewright.model.OperatingCondition#getStep <em>Step</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Step</em>' attribute.
	 * @see #isSetStep()
	 * @see #unsetStep()
	 * @see #getStep()
	 * @generated
	 */
	void setStep(int value);

	/**
	 * Unsets the value of the '{@link org.phasewright.model.OperatingCondition#getStep <em>Step</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetStep()
	 * @see #getStep()
	 * @see #setStep(int)
	 * @generated
	 */
	void unsetStep();

	/**
	 * Returns whether the value of the '{@link org.phasewright.model.OperatingCondition#getStep <em>Step</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Step</em>' attribute is set.
	 * @see #unsetStep()
	 * @see #getStep()
	 * @see #setStep(int)
	 * @generated
	 */
	boolean isSetStep();

} // OperatingCondition
