/**
 */
package org.phasewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Capacitor</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A capacitor bank of equal steps, with its control.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.Capacitor#getSteps <em>Steps</em>}</li>
 *   <li>{@link org.phasewright.model.Capacitor#getStepsOn <em>Steps On</em>}</li>
 *   <li>{@link org.phasewright.model.Capacitor#getControl <em>Control</em>}</li>
 *   <li>{@link org.phasewright.model.Capacitor#getMonitored <em>Monitored</em>}</li>
 *   <li>{@link org.phasewright.model.Capacitor#getTerminal <em>Terminal</em>}</li>
 *   <li>{@link org.phasewright.model.Capacitor#getPick <em>Pick</em>}</li>
 *   <li>{@link org.phasewright.model.Capacitor#getCurrentPick <em>Current Pick</em>}</li>
 *   <li>{@link org.phasewright.model.Capacitor#getOnSetting <em>On Setting</em>}</li>
 *   <li>{@link org.phasewright.model.Capacitor#getOffSetting <em>Off Setting</em>}</li>
 *   <li>{@link org.phasewright.model.Capacitor#getPtRatio <em>Pt Ratio</em>}</li>
 *   <li>{@link org.phasewright.model.Capacitor#getCtRatio <em>Ct Ratio</em>}</li>
 *   <li>{@link org.phasewright.model.Capacitor#getOverrideMinVolts <em>Override Min Volts</em>}</li>
 *   <li>{@link org.phasewright.model.Capacitor#getOverrideMaxVolts <em>Override Max Volts</em>}</li>
 *   <li>{@link org.phasewright.model.Capacitor#getOnDelaySeconds <em>On Delay Seconds</em>}</li>
 *   <li>{@link org.phasewright.model.Capacitor#getOffDelaySeconds <em>Off Delay Seconds</em>}</li>
 *   <li>{@link org.phasewright.model.Capacitor#getSeriesROhm <em>Series ROhm</em>}</li>
 *   <li>{@link org.phasewright.model.Capacitor#getSeriesXOhm <em>Series XOhm</em>}</li>
 *   <li>{@link org.phasewright.model.Capacitor#getMoves <em>Moves</em>}</li>
 * </ul>
 *
 * @see org.phasewright.model.FeederPackage#getCapacitor()
 * @generated
 */
public interface Capacitor extends Bank {
	/**
	 * Returns the value of the '<em><b>Steps</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Steps</em>' attribute.
	 * @see #setSteps(int)
	 * @see org.phasewright.model.FeederPackage#getCapacitor_Steps()
	 * @generated
	 */
	int getSteps();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Capacitor#getSteps <em>Steps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Steps</em>' attribute.
	 * @see #getSteps()
	 * @generated
	 */
	void setSteps(int value);

	/**
	 * Returns the value of the '<em><b>Steps On</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Steps On</em>' attribute.
	 * @see #setStepsOn(int)
	 * @see org.phasewright.model.FeederPackage#getCapacitor_StepsOn()
	 * @generated
	 */
	int getStepsOn();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Capacitor#getStepsOn <em>Steps On</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Steps On</em>' attribute.
	 * @see #getStepsOn()
	 * @generated
	 */
	void setStepsOn(int value);

	/**
	 * Returns the value of the '<em><b>Control</b></em>' attribute.
	 * The literals are from the enumeration {@link org.phasewright.model.CapacitorControl}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Control</em>' attribute.
	 * @see org.phasewright.model.CapacitorControl
	 * @see #setControl(CapacitorControl)
	 * @see org.phasewright.model.FeederPackage#getCapacitor_Control()
	 * @generated
	 */
	CapacitorControl getControl();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Capacitor#getControl <em>Control</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Control</em>' attribute.
	 * @see org.phasewright.model.CapacitorControl
	 * @see #getControl()
	 * @generated
	 */
	void setControl(CapacitorControl value);

	/**
	 * Returns the value of the '<em><b>Monitored</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Monitored</em>' reference.
	 * @see #setMonitored(Link)
	 * @see org.phasewright.model.FeederPackage#getCapacitor_Monitored()
	 * @generated
	 */
	Link getMonitored();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Capacitor#getMonitored <em>Monitored</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Monitored</em>' reference.
	 * @see #getMonitored()
	 * @generated
	 */
	void setMonitored(Link value);

	/**
	 * Returns the value of the '<em><b>Terminal</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Terminal</em>' attribute.
	 * @see #setTerminal(int)
	 * @see org.phasewright.model.FeederPackage#getCapacitor_Terminal()
	 * @generated
	 */
	int getTerminal();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Capacitor#getTerminal <em>Terminal</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Terminal</em>' attribute.
	 * @see #getTerminal()
	 * @generated
	 */
	void setTerminal(int value);

	/**
	 * Returns the value of the '<em><b>Pick</b></em>' attribute.
	 * The literals are from the enumeration {@link org.phasewright.model.PhasePick}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Pick</em>' attribute.
	 * @see org.phasewright.model.PhasePick
	 * @see #setPick(PhasePick)
	 * @see org.phasewright.model.FeederPackage#getCapacitor_Pick()
	 * @generated
	 */
	PhasePick getPick();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Capacitor#getPick <em>Pick</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pick</em>' attribute.
	 * @see org.phasewright.model.PhasePick
	 * @see #getPick()
	 * @generated
	 */
	void setPick(PhasePick value);

	/**
	 * Returns the value of the '<em><b>Current Pick</b></em>' attribute.
	 * The literals are from the enumeration {@link org.phasewright.model.PhasePick}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Current Pick</em>' attribute.
	 * @see org.phasewright.model.PhasePick
	 * @see #setCurrentPick(PhasePick)
	 * @see org.phasewright.model.FeederPackage#getCapacitor_CurrentPick()
	 * @generated
	 */
	PhasePick getCurrentPick();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Capacitor#getCurrentPick <em>Current Pick</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Current Pick</em>' attribute.
	 * @see org.phasewright.model.PhasePick
	 * @see #getCurrentPick()
	 * @generated
	 */
	void setCurrentPick(PhasePick value);

	/**
	 * Returns the value of the '<em><b>On Setting</b></em>' attribute.
	 * The default value is <code>"118"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>On Setting</em>' attribute.
	 * @see #setOnSetting(double)
	 * @see org.phasewright.model.FeederPackage#getCapacitor_OnSetting()
	 * @generated
	 */
	double getOnSetting();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Capacitor#getOnSetting <em>On Setting</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>On Setting</em>' attribute.
	 * @see #getOnSetting()
	 * @generated
	 */
	void setOnSetting(double value);

	/**
	 * Returns the value of the '<em><b>Off Setting</b></em>' attribute.
	 * The default value is <code>"125"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Off Setting</em>' attribute.
	 * @see #setOffSetting(double)
	 * @see org.phasewright.model.FeederPackage#getCapacitor_OffSetting()
	 * @generated
	 */
	double getOffSetting();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Capacitor#getOffSetting <em>Off Setting</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Off Setting</em>' attribute.
	 * @see #getOffSetting()
	 * @generated
	 */
	void setOffSetting(double value);

	/**
	 * Returns the value of the '<em><b>Pt Ratio</b></em>' attribute.
	 * The default value is <code>"60"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Pt Ratio</em>' attribute.
	 * @see #setPtRatio(double)
	 * @see org.phasewright.model.FeederPackage#getCapacitor_PtRatio()
	 * @generated
	 */
	double getPtRatio();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Capacitor#getPtRatio <em>Pt Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pt Ratio</em>' attribute.
	 * @see #getPtRatio()
	 * @generated
	 */
	void setPtRatio(double value);

	/**
	 * Returns the value of the '<em><b>Ct Ratio</b></em>' attribute.
	 * The default value is <code>"60"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Ct Ratio</em>' attribute.
	 * @see #setCtRatio(double)
	 * @see org.phasewright.model.FeederPackage#getCapacitor_CtRatio()
	 * @generated
	 */
	double getCtRatio();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Capacitor#getCtRatio <em>Ct Ratio</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Ct Ratio</em>' attribute.
	 * @see #getCtRatio()
	 * @generated
	 */
	void setCtRatio(double value);

	/**
	 * Returns the value of the '<em><b>Override Min Volts</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Override Min Volts</em>' attribute.
	 * @see #isSetOverrideMinVolts()
	 * @see #unsetOverrideMinVolts()
	 * @see #setOverrideMinVolts(double)
	 * @see org.phasewright.model.FeederPackage#getCapacitor_OverrideMinVolts()
	 * @generated
	 */
	double getOverrideMinVolts();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Capacitor#getOverrideMinVolts <em>Override Min Volts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Override Min Volts</em>' attribute.
	 * @see #isSetOverrideMinVolts()
	 * @see #unsetOverrideMinVolts()
	 * @see #getOverrideMinVolts()
	 * @generated
	 */
	void setOverrideMinVolts(double value);

	/**
	 * Unsets the value of the '{@link org.phasewright.model.Capacitor#getOverrideMinVolts <em>Override Min Volts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetOverrideMinVolts()
	 * @see #getOverrideMinVolts()
	 * @see #setOverrideMinVolts(double)
	 * @generated
	 */
	void unsetOverrideMinVolts();

	/**
	 * Returns whether the value of the '{@link org.phasewright.model.Capacitor#getOverrideMinVolts <em>Override Min Volts</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Override Min Volts</em>' attribute is set.
	 * @see #unsetOverrideMinVolts()
	 * @see #getOverrideMinVolts()
	 * @see #setOverrideMinVolts(double)
	 * @generated
	 */
	boolean isSetOverrideMinVolts();

	/**
	 * Returns the value of the '<em><b>Override Max Volts</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Override Max Volts</em>' attribute.
	 * @see #isSetOverrideMaxVolts()
	 * @see #unsetOverrideMaxVolts()
	 * @see #setOverrideMaxVolts(double)
	 * @see org.phasewright.model.FeederPackage#getCapacitor_OverrideMaxVolts()
	 * @generated
	 */
	double getOverrideMaxVolts();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Capacitor#getOverrideMaxVolts <em>Override Max Volts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Override Max Volts</em>' attribute.
	 * @see #isSetOverrideMaxVolts()
	 * @see #unsetOverrideMaxVolts()
	 * @see #getOverrideMaxVolts()
	 * @generated
	 */
	void setOverrideMaxVolts(double value);

	/**
	 * Unsets the value of the '{@link org.phasewright.model.Capacitor#getOverrideMaxVolts <em>Override Max Volts</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetOverrideMaxVolts()
	 * @see #getOverrideMaxVolts()
	 * @see #setOverrideMaxVolts(double)
	 * @generated
	 */
	void unsetOverrideMaxVolts();

	/**
	 * Returns whether the value of the '{@link org.phasewright.model.Capacitor#getOverrideMaxVolts <em>Override Max Volts</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Override Max Volts</em>' attribute is set.
	 * @see #unsetOverrideMaxVolts()
	 * @see #getOverrideMaxVolts()
	 * @see #setOverrideMaxVolts(double)
	 * @generated
	 */
	boolean isSetOverrideMaxVolts();

	/**
	 * Returns the value of the '<em><b>On Delay Seconds</b></em>' attribute.
	 * The default value is <code>"15"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>On Delay Seconds</em>' attribute.
	 * @see #setOnDelaySeconds(double)
	 * @see org.phasewright.model.FeederPackage#getCapacitor_OnDelaySeconds()
	 * @generated
	 */
	double getOnDelaySeconds();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Capacitor#getOnDelaySeconds <em>On Delay Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>On Delay Seconds</em>' attribute.
	 * @see #getOnDelaySeconds()
	 * @generated
	 */
	void setOnDelaySeconds(double value);

	/**
	 * Returns the value of the '<em><b>Off Delay Seconds</b></em>' attribute.
	 * The default value is <code>"15"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Off Delay Seconds</em>' attribute.
	 * @see #setOffDelaySeconds(double)
	 * @see org.phasewright.model.FeederPackage#getCapacitor_OffDelaySeconds()
	 * @generated
	 */
	double getOffDelaySeconds();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Capacitor#getOffDelaySeconds <em>Off Delay Seconds</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Off Delay Seconds</em>' attribute.
	 * @see #getOffDelaySeconds()
	 * @generated
	 */
	void setOffDelaySeconds(double value);

	/**
	 * Returns the value of the '<em><b>Series ROhm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Series ROhm</em>' attribute.
	 * @see #setSeriesROhm(double)
	 * @see org.phasewright.model.FeederPackage#getCapacitor_SeriesROhm()
	 * @generated
	 */
	double getSeriesROhm();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Capacitor#getSeriesROhm <em>Series ROhm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Series ROhm</em>' attribute.
	 * @see #getSeriesROhm()
	 * @generated
	 */
	void setSeriesROhm(double value);

	/**
	 * Returns the value of the '<em><b>Series XOhm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Series XOhm</em>' attribute.
	 * @see #setSeriesXOhm(double)
	 * @see org.phasewright.model.FeederPackage#getCapacitor_SeriesXOhm()
	 * @generated
	 */
	double getSeriesXOhm();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Capacitor#getSeriesXOhm <em>Series XOhm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Series XOhm</em>' attribute.
	 * @see #getSeriesXOhm()
	 * @generated
	 */
	void setSeriesXOhm(double value);

	/**
	 * Returns the value of the '<em><b>Moves</b></em>' attribute.
	 * The literals are from the enumeration {@link org.phasewright.model.MoveRule}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Moves</em>' attribute.
	 * @see org.phasewright.model.MoveRule
	 * @see #setMoves(MoveRule)
	 * @see org.phasewright.model.FeederPackage#getCapacitor_Moves()
	 * @generated
	 */
	MoveRule getMoves();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Capacitor#getMoves <em>Moves</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Moves</em>' attribute.
	 * @see org.phasewright.model.MoveRule
	 * @see #getMoves()
	 * @generated
	 */
	void setMoves(MoveRule value);

} // Capacitor
