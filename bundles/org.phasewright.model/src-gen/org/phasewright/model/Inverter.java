/**
 */
package org.phasewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Inverter</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A generator behind an inverter. The active power of its legs is its rated power, which it shares among them.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.Inverter#getKva <em>Kva</em>}</li>
 *   <li>{@link org.phasewright.model.Inverter#getControl <em>Control</em>}</li>
 *   <li>{@link org.phasewright.model.Inverter#getPriority <em>Priority</em>}</li>
 *   <li>{@link org.phasewright.model.Inverter#getOutputLimitPercent <em>Output Limit Percent</em>}</li>
 *   <li>{@link org.phasewright.model.Inverter#getCutInPercent <em>Cut In Percent</em>}</li>
 *   <li>{@link org.phasewright.model.Inverter#getCutOutPercent <em>Cut Out Percent</em>}</li>
 *   <li>{@link org.phasewright.model.Inverter#getEfficiencyCurve <em>Efficiency Curve</em>}</li>
 *   <li>{@link org.phasewright.model.Inverter#getPowerFactor <em>Power Factor</em>}</li>
 *   <li>{@link org.phasewright.model.Inverter#isVarsWhileOff <em>Vars While Off</em>}</li>
 *   <li>{@link org.phasewright.model.Inverter#getNoVarsBelowPercent <em>No Vars Below Percent</em>}</li>
 *   <li>{@link org.phasewright.model.Inverter#getFullVarsFromPercent <em>Full Vars From Percent</em>}</li>
 * </ul>
 *
 * @see org.phasewright.model.FeederPackage#getInverter()
 * @generated
 */
public interface Inverter extends Generator {
	/**
	 * Returns the value of the '<em><b>Kva</b></em>' attribute.
	 * The default value is <code>"100"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Kva</em>' attribute.
	 * @see #setKva(double)
	 * @see org.phasewright.model.FeederPackage#getInverter_Kva()
	 * @generated
	 */
	double getKva();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Inverter#getKva <em>Kva</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kva</em>' attribute.
	 * @see #getKva()
	 * @generated
	 */
	void setKva(double value);

	/**
	 * Returns the value of the '<em><b>Control</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Control</em>' reference.
	 * @see #setControl(InverterControl)
	 * @see org.phasewright.model.FeederPackage#getInverter_Control()
	 * @generated
	 */
	InverterControl getControl();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Inverter#getControl <em>Control</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Control</em>' reference.
	 * @see #getControl()
	 * @generated
	 */
	void setControl(InverterControl value);

	/**
	 * Returns the value of the '<em><b>Priority</b></em>' attribute.
	 * The literals are from the enumeration {@link org.phasewright.model.InverterPriority}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Priority</em>' attribute.
	 * @see org.phasewright.model.InverterPriority
	 * @see #setPriority(InverterPriority)
	 * @see org.phasewright.model.FeederPackage#getInverter_Priority()
	 * @generated
	 */
	InverterPriority getPriority();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Inverter#getPriority <em>Priority</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Priority</em>' attribute.
	 * @see org.phasewright.model.InverterPriority
	 * @see #getPriority()
	 * @generated
	 */
	void setPriority(InverterPriority value);

	/**
	 * Returns the value of the '<em><b>Output Limit Percent</b></em>' attribute.
	 * The default value is <code>"100"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Output Limit Percent</em>' attribute.
	 * @see #setOutputLimitPercent(double)
	 * @see org.phasewright.model.FeederPackage#getInverter_OutputLimitPercent()
	 * @generated
	 */
	double getOutputLimitPercent();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Inverter#getOutputLimitPercent <em>Output Limit Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Output Limit Percent</em>' attribute.
	 * @see #getOutputLimitPercent()
	 * @generated
	 */
	void setOutputLimitPercent(double value);

	/**
	 * Returns the value of the '<em><b>Cut In Percent</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Cut In Percent</em>' attribute.
	 * @see #setCutInPercent(double)
	 * @see org.phasewright.model.FeederPackage#getInverter_CutInPercent()
	 * @generated
	 */
	double getCutInPercent();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Inverter#getCutInPercent <em>Cut In Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cut In Percent</em>' attribute.
	 * @see #getCutInPercent()
	 * @generated
	 */
	void setCutInPercent(double value);

	/**
	 * Returns the value of the '<em><b>Cut Out Percent</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Cut Out Percent</em>' attribute.
	 * @see #setCutOutPercent(double)
	 * @see org.phasewright.model.FeederPackage#getInverter_CutOutPercent()
	 * @generated
	 */
	double getCutOutPercent();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Inverter#getCutOutPercent <em>Cut Out Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cut Out Percent</em>' attribute.
	 * @see #getCutOutPercent()
	 * @generated
	 */
	void setCutOutPercent(double value);

	/**
	 * Returns the value of the '<em><b>Efficiency Curve</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Efficiency Curve</em>' attribute.
	 * @see #setEfficiencyCurve(Numbers)
	 * @see org.phasewright.model.FeederPackage#getInverter_EfficiencyCurve()
	 * @generated
	 */
	Numbers getEfficiencyCurve();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Inverter#getEfficiencyCurve <em>Efficiency Curve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Efficiency Curve</em>' attribute.
	 * @see #getEfficiencyCurve()
	 * @generated
	 */
	void setEfficiencyCurve(Numbers value);

	/**
	 * Returns the value of the '<em><b>Power Factor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Power Factor</em>' attribute.
	 * @see #isSetPowerFactor()
	 * @see #unsetPowerFactor()
	 * @see #setPowerFactor(double)
	 * @see org.phasewright.model.FeederPackage#getInverter_PowerFactor()
	 * @generated
	 */
	double getPowerFactor();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Inverter#getPowerFactor <em>Power Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Power Factor</em>' attribute.
	 * @see #isSetPowerFactor()
	 * @see #unsetPowerFactor()
	 * @see #getPowerFactor()
	 * @generated
	 */
	void setPowerFactor(double value);

	/**
	 * Unsets the value of the '{@link org.phasewright.model.Inverter#getPowerFactor <em>Power Factor</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetPowerFactor()
	 * @see #getPowerFactor()
	 * @see #setPowerFactor(double)
	 * @generated
	 */
	void unsetPowerFactor();

	/**
	 * Returns whether the value of the '{@link org.phasewright.model.Inverter#getPowerFactor <em>Power Factor</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Power Factor</em>' attribute is set.
	 * @see #unsetPowerFactor()
	 * @see #getPowerFactor()
	 * @see #setPowerFactor(double)
	 * @generated
	 */
	boolean isSetPowerFactor();

	/**
	 * Returns the value of the '<em><b>Vars While Off</b></em>' attribute.
	 * The default value is <code>"true"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Vars While Off</em>' attribute.
	 * @see #setVarsWhileOff(boolean)
	 * @see org.phasewright.model.FeederPackage#getInverter_VarsWhileOff()
	 * @generated
	 */
	boolean isVarsWhileOff();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Inverter#isVarsWhileOff <em>Vars While Off</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Vars While Off</em>' attribute.
	 * @see #isVarsWhileOff()
	 * @generated
	 */
	void setVarsWhileOff(boolean value);

	/**
	 * Returns the value of the '<em><b>No Vars Below Percent</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>No Vars Below Percent</em>' attribute.
	 * @see #setNoVarsBelowPercent(double)
	 * @see org.phasewright.model.FeederPackage#getInverter_NoVarsBelowPercent()
	 * @generated
	 */
	double getNoVarsBelowPercent();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Inverter#getNoVarsBelowPercent <em>No Vars Below Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>No Vars Below Percent</em>' attribute.
	 * @see #getNoVarsBelowPercent()
	 * @generated
	 */
	void setNoVarsBelowPercent(double value);

	/**
	 * Returns the value of the '<em><b>Full Vars From Percent</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Full Vars From Percent</em>' attribute.
	 * @see #setFullVarsFromPercent(double)
	 * @see org.phasewright.model.FeederPackage#getInverter_FullVarsFromPercent()
	 * @generated
	 */
	double getFullVarsFromPercent();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Inverter#getFullVarsFromPercent <em>Full Vars From Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Full Vars From Percent</em>' attribute.
	 * @see #getFullVarsFromPercent()
	 * @generated
	 */
	void setFullVarsFromPercent(double value);

} // Inverter
