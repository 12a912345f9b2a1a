/**
 */
package org.phasewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Battery</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Storage. It is idle once it is full or down to its reserve.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.Battery#getCapacityKwh <em>Capacity Kwh</em>}</li>
 *   <li>{@link org.phasewright.model.Battery#getStoredPercent <em>Stored Percent</em>}</li>
 *   <li>{@link org.phasewright.model.Battery#getReservePercent <em>Reserve Percent</em>}</li>
 *   <li>{@link org.phasewright.model.Battery#getState <em>State</em>}</li>
 *   <li>{@link org.phasewright.model.Battery#getDischargePercent <em>Discharge Percent</em>}</li>
 *   <li>{@link org.phasewright.model.Battery#getChargePercent <em>Charge Percent</em>}</li>
 *   <li>{@link org.phasewright.model.Battery#getDispatch <em>Dispatch</em>}</li>
 *   <li>{@link org.phasewright.model.Battery#getDischargeAbove <em>Discharge Above</em>}</li>
 *   <li>{@link org.phasewright.model.Battery#getChargeBelow <em>Charge Below</em>}</li>
 *   <li>{@link org.phasewright.model.Battery#getChargeHour <em>Charge Hour</em>}</li>
 *   <li>{@link org.phasewright.model.Battery#getDischargeEfficiencyPercent <em>Discharge Efficiency Percent</em>}</li>
 *   <li>{@link org.phasewright.model.Battery#getChargeEfficiencyPercent <em>Charge Efficiency Percent</em>}</li>
 *   <li>{@link org.phasewright.model.Battery#getIdlingPercent <em>Idling Percent</em>}</li>
 * </ul>
 *
 * @see org.phasewright.model.FeederPackage#getBattery()
 * @generated
 */
public interface Battery extends Inverter {
	/**
	 * Returns the value of the '<em><b>Capacity Kwh</b></em>' attribute.
	 * The default value is <code>"200"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Capacity Kwh</em>' attribute.
	 * @see #setCapacityKwh(double)
	 * @see org.phasewright.model.FeederPackage#getBattery_CapacityKwh()
	 * @generated
	 */
	double getCapacityKwh();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Battery#getCapacityKwh <em>Capacity Kwh</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Capacity Kwh</em>' attribute.
	 * @see #getCapacityKwh()
	 * @generated
	 */
	void setCapacityKwh(double value);

	/**
	 * Returns the value of the '<em><b>Stored Percent</b></em>' attribute.
	 * The default value is <code>"100"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Stored Percent</em>' attribute.
	 * @see #setStoredPercent(double)
	 * @see org.phasewright.model.FeederPackage#getBattery_StoredPercent()
	 * @generated
	 */
	double getStoredPercent();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Battery#getStoredPercent <em>Stored Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Stored Percent</em>' attribute.
	 * @see #getStoredPercent()
	 * @generated
	 */
	void setStoredPercent(double value);

	/**
	 * Returns the value of the '<em><b>Reserve Percent</b></em>' attribute.
	 * The default value is <code>"20"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Reserve Percent</em>' attribute.
	 * @see #setReservePercent(double)
	 * @see org.phasewright.model.FeederPackage#getBattery_ReservePercent()
	 * @generated
	 */
	double getReservePercent();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Battery#getReservePercent <em>Reserve Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reserve Percent</em>' attribute.
	 * @see #getReservePercent()
	 * @generated
	 */
	void setReservePercent(double value);

	/**
	 * Returns the value of the '<em><b>State</b></em>' attribute.
	 * The literals are from the enumeration {@link org.phasewright.model.BatteryState}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>State</em>' attribute.
	 * @see org.phasewright.model.BatteryState
	 * @see #setState(BatteryState)
	 * @see org.phasewright.model.FeederPackage#getBattery_State()
	 * @generated
	 */
	BatteryState getState();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Battery#getState <em>State</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>State</em>' attribute.
	 * @see org.phasewright.model.BatteryState
	 * @see #getState()
	 * @generated
	 */
	void setState(BatteryState value);

	/**
	 * Returns the value of the '<em><b>Discharge Percent</b></em>' attribute.
	 * The default value is <code>"100"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Discharge Percent</em>' attribute.
	 * @see #setDischargePercent(double)
	 * @see org.phasewright.model.FeederPackage#getBattery_DischargePercent()
	 * @generated
	 */
	double getDischargePercent();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Battery#getDischargePercent <em>Discharge Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Discharge Percent</em>' attribute.
	 * @see #getDischargePercent()
	 * @generated
	 */
	void setDischargePercent(double value);

	/**
	 * Returns the value of the '<em><b>Charge Percent</b></em>' attribute.
	 * The default value is <code>"100"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Charge Percent</em>' attribute.
	 * @see #setChargePercent(double)
	 * @see org.phasewright.model.FeederPackage#getBattery_ChargePercent()
	 * @generated
	 */
	double getChargePercent();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Battery#getChargePercent <em>Charge Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Charge Percent</em>' attribute.
	 * @see #getChargePercent()
	 * @generated
	 */
	void setChargePercent(double value);

	/**
	 * Returns the value of the '<em><b>Dispatch</b></em>' attribute.
	 * The literals are from the enumeration {@link org.phasewright.model.BatteryDispatch}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Dispatch</em>' attribute.
	 * @see org.phasewright.model.BatteryDispatch
	 * @see #setDispatch(BatteryDispatch)
	 * @see org.phasewright.model.FeederPackage#getBattery_Dispatch()
	 * @generated
	 */
	BatteryDispatch getDispatch();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Battery#getDispatch <em>Dispatch</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Dispatch</em>' attribute.
	 * @see org.phasewright.model.BatteryDispatch
	 * @see #getDispatch()
	 * @generated
	 */
	void setDispatch(BatteryDispatch value);

	/**
	 * Returns the value of the '<em><b>Discharge Above</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Discharge Above</em>' attribute.
	 * @see #isSetDischargeAbove()
	 * @see #unsetDischargeAbove()
	 * @see #setDischargeAbove(double)
	 * @see org.phasewright.model.FeederPackage#getBattery_DischargeAbove()
	 * @generated
	 */
	double getDischargeAbove();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Battery#getDischargeAbove <em>Discharge Above</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Discharge Above</em>' attribute.
	 * @see #isSetDischargeAbove()
	 * @see #unsetDischargeAbove()
	 * @see #getDischargeAbove()
	 * @generated
	 */
	void setDischargeAbove(double value);

	/**
	 * Unsets the value of the '{@link org.phasewright.model.Battery#getDischargeAbove <em>Discharge Above</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetDischargeAbove()
	 * @see #getDischargeAbove()
	 * @see #setDischargeAbove(double)
	 * @generated
	 */
	void unsetDischargeAbove();

	/**
	 * Returns whether the value of the '{@link org.phasewright.model.Battery#getDischargeAbove <em>Discharge Above</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Discharge Above</em>' attribute is set.
	 * @see #unsetDischargeAbove()
	 * @see #getDischargeAbove()
	 * @see #setDischargeAbove(double)
	 * @generated
	 */
	boolean isSetDischargeAbove();

	/**
	 * Returns the value of the '<em><b>Charge Below</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Charge Below</em>' attribute.
	 * @see #isSetChargeBelow()
	 * @see #unsetChargeBelow()
	 * @see #setChargeBelow(double)
	 * @see org.phasewright.model.FeederPackage#getBattery_ChargeBelow()
	 * @generated
	 */
	double getChargeBelow();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Battery#getChargeBelow <em>Charge Below</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Charge Below</em>' attribute.
	 * @see #isSetChargeBelow()
	 * @see #unsetChargeBelow()
	 * @see #getChargeBelow()
	 * @generated
	 */
	void setChargeBelow(double value);

	/**
	 * Unsets the value of the '{@link org.phasewright.model.Battery#getChargeBelow <em>Charge Below</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetChargeBelow()
	 * @see #getChargeBelow()
	 * @see #setChargeBelow(double)
	 * @generated
	 */
	void unsetChargeBelow();

	/**
	 * Returns whether the value of the '{@link org.phasewright.model.Battery#getChargeBelow <em>Charge Below</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Charge Below</em>' attribute is set.
	 * @see #unsetChargeBelow()
	 * @see #getChargeBelow()
	 * @see #setChargeBelow(double)
	 * @generated
	 */
	boolean isSetChargeBelow();

	/**
	 * Returns the value of the '<em><b>Charge Hour</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Charge Hour</em>' attribute.
	 * @see #isSetChargeHour()
	 * @see #unsetChargeHour()
	 * @see #setChargeHour(double)
	 * @see org.phasewright.model.FeederPackage#getBattery_ChargeHour()
	 * @generated
	 */
	double getChargeHour();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Battery#getChargeHour <em>Charge Hour</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Charge Hour</em>' attribute.
	 * @see #isSetChargeHour()
	 * @see #unsetChargeHour()
	 * @see #getChargeHour()
	 * @generated
	 */
	void setChargeHour(double value);

	/**
	 * Unsets the value of the '{@link org.phasewright.model.Battery#getChargeHour <em>Charge Hour</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetChargeHour()
	 * @see #getChargeHour()
	 * @see #setChargeHour(double)
	 * @generated
	 */
	void unsetChargeHour();

	/**
	 * Returns whether the value of the '{@link org.phasewright.model.Battery#getChargeHour <em>Charge Hour</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Charge Hour</em>' attribute is set.
	 * @see #unsetChargeHour()
	 * @see #getChargeHour()
	 * @see #setChargeHour(double)
	 * @generated
	 */
	boolean isSetChargeHour();

	/**
	 * Returns the value of the '<em><b>Discharge Efficiency Percent</b></em>' attribute.
	 * The default value is <code>"90"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Discharge Efficiency Percent</em>' attribute.
	 * @see #setDischargeEfficiencyPercent(double)
	 * @see org.phasewright.model.FeederPackage#getBattery_DischargeEfficiencyPercent()
	 * @generated
	 */
	double getDischargeEfficiencyPercent();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Battery#getDischargeEfficiencyPercent <em>Discharge Efficiency Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Discharge Efficiency Percent</em>' attribute.
	 * @see #getDischargeEfficiencyPercent()
	 * @generated
	 */
	void setDischargeEfficiencyPercent(double value);

	/**
	 * Returns the value of the '<em><b>Charge Efficiency Percent</b></em>' attribute.
	 * The default value is <code>"90"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Charge Efficiency Percent</em>' attribute.
	 * @see #setChargeEfficiencyPercent(double)
	 * @see org.phasewright.model.FeederPackage#getBattery_ChargeEfficiencyPercent()
	 * @generated
	 */
	double getChargeEfficiencyPercent();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Battery#getChargeEfficiencyPercent <em>Charge Efficiency Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Charge Efficiency Percent</em>' attribute.
	 * @see #getChargeEfficiencyPercent()
	 * @generated
	 */
	void setChargeEfficiencyPercent(double value);

	/**
	 * Returns the value of the '<em><b>Idling Percent</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Idling Percent</em>' attribute.
	 * @see #setIdlingPercent(double)
	 * @see org.phasewright.model.FeederPackage#getBattery_IdlingPercent()
	 * @generated
	 */
	double getIdlingPercent();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Battery#getIdlingPercent <em>Idling Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Idling Percent</em>' attribute.
	 * @see #getIdlingPercent()
	 * @generated
	 */
	void setIdlingPercent(double value);

} // Battery
