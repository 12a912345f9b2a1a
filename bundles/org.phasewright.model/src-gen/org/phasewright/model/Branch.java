/**
 */
package org.phasewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Branch</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Conductors that run from one bus to another.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.Branch#getFrom <em>From</em>}</li>
 *   <li>{@link org.phasewright.model.Branch#getTo <em>To</em>}</li>
 *   <li>{@link org.phasewright.model.Branch#getPhases <em>Phases</em>}</li>
 *   <li>{@link org.phasewright.model.Branch#getToPhases <em>To Phases</em>}</li>
 *   <li>{@link org.phasewright.model.Branch#getAmps <em>Amps</em>}</li>
 *   <li>{@link org.phasewright.model.Branch#getResistanceOhm <em>Resistance Ohm</em>}</li>
 *   <li>{@link org.phasewright.model.Branch#getReactanceOhm <em>Reactance Ohm</em>}</li>
 * </ul>
 *
 * @see org.phasewright.model.FeederPackage#getBranch()
 * @generated
 */
public interface Branch extends Link {
	/**
	 * Returns the value of the '<em><b>From</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>From</em>' reference.
	 * @see #setFrom(Bus)
	 * @see org.phasewright.model.FeederPackage#getBranch_From()
	 * @generated
	 */
	Bus getFrom();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Branch#getFrom <em>From</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>From</em>' reference.
	 * @see #getFrom()
	 * @generated
	 */
	void setFrom(Bus value);

	/**
	 * Returns the value of the '<em><b>To</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>To</em>' reference.
	 * @see #setTo(Bus)
	 * @see org.phasewright.model.FeederPackage#getBranch_To()
	 * @generated
	 */
	Bus getTo();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Branch#getTo <em>To</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>To</em>' reference.
	 * @see #getTo()
	 * @generated
	 */
	void setTo(Bus value);

	/**
	 * Returns the value of the '<em><b>Phases</b></em>' attribute.
	 * The default value is <code>"abc"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Phases</em>' attribute.
	 * @see #setPhases(String)
	 * @see org.phasewright.model.FeederPackage#getBranch_Phases()
	 * @generated
	 */
	String getPhases();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Branch#getPhases <em>Phases</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Phases</em>' attribute.
	 * @see #getPhases()
	 * @generated
	 */
	void setPhases(String value);

	/**
	 * Returns the value of the '<em><b>To Phases</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>To Phases</em>' attribute.
	 * @see #setToPhases(String)
	 * @see org.phasewright.model.FeederPackage#getBranch_ToPhases()
	 * @generated
	 */
	String getToPhases();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Branch#getToPhases <em>To Phases</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>To Phases</em>' attribute.
	 * @see #getToPhases()
	 * @generated
	 */
	void setToPhases(String value);

	/**
	 * Returns the value of the '<em><b>Amps</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Amps</em>' attribute.
	 * @see #isSetAmps()
	 * @see #unsetAmps()
	 * @see #setAmps(double)
	 * @see org.phasewright.model.FeederPackage#getBranch_Amps()
	 * @generated
	 */
	double getAmps();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Branch#getAmps <em>Amps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Amps</em>' attribute.
	 * @see #isSetAmps()
	 * @see #unsetAmps()
	 * @see #getAmps()
	 * @generated
	 */
	void setAmps(double value);

	/**
	 * Unsets the value of the '{@link org.phasewright.model.Branch#getAmps <em>Amps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetAmps()
	 * @see #getAmps()
	 * @see #setAmps(double)
	 * @generated
	 */
	void unsetAmps();

	/**
	 * Returns whether the value of the '{@link org.phasewright.model.Branch#getAmps <em>Amps</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Amps</em>' attribute is set.
	 * @see #unsetAmps()
	 * @see #getAmps()
	 * @see #setAmps(double)
	 * @generated
	 */
	boolean isSetAmps();

	/**
	 * Returns the value of the '<em><b>Resistance Ohm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Resistance Ohm</em>' attribute.
	 * @see #setResistanceOhm(double)
	 * @see org.phasewright.model.FeederPackage#getBranch_ResistanceOhm()
	 * @generated
	 */
	double getResistanceOhm();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Branch#getResistanceOhm <em>Resistance Ohm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Resistance Ohm</em>' attribute.
	 * @see #getResistanceOhm()
	 * @generated
	 */
	void setResistanceOhm(double value);

	/**
	 * Returns the value of the '<em><b>Reactance Ohm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Reactance Ohm</em>' attribute.
	 * @see #setReactanceOhm(double)
	 * @see org.phasewright.model.FeederPackage#getBranch_ReactanceOhm()
	 * @generated
	 */
	double getReactanceOhm();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Branch#getReactanceOhm <em>Reactance Ohm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reactance Ohm</em>' attribute.
	 * @see #getReactanceOhm()
	 * @generated
	 */
	void setReactanceOhm(double value);

} // Branch
