/**
 */
package org.phasewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Source</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The supply: a balanced voltage behind an impedance. With no impedance it is ideal.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.Source#getKv <em>Kv</em>}</li>
 *   <li>{@link org.phasewright.model.Source#getPu <em>Pu</em>}</li>
 *   <li>{@link org.phasewright.model.Source#getAngleDeg <em>Angle Deg</em>}</li>
 *   <li>{@link org.phasewright.model.Source#getPhases <em>Phases</em>}</li>
 *   <li>{@link org.phasewright.model.Source#getR1Ohm <em>R1 Ohm</em>}</li>
 *   <li>{@link org.phasewright.model.Source#getX1Ohm <em>X1 Ohm</em>}</li>
 *   <li>{@link org.phasewright.model.Source#getR0Ohm <em>R0 Ohm</em>}</li>
 *   <li>{@link org.phasewright.model.Source#getX0Ohm <em>X0 Ohm</em>}</li>
 * </ul>
 *
 * @see org.phasewright.model.FeederPackage#getSource()
 * @generated
 */
public interface Source extends Shunt {
	/**
	 * Returns the value of the '<em><b>Kv</b></em>' attribute.
	 * The default value is <code>"12.47"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Kv</em>' attribute.
	 * @see #setKv(double)
	 * @see org.phasewright.model.FeederPackage#getSource_Kv()
	 * @generated
	 */
	double getKv();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Source#getKv <em>Kv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kv</em>' attribute.
	 * @see #getKv()
	 * @generated
	 */
	void setKv(double value);

	/**
	 * Returns the value of the '<em><b>Pu</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Pu</em>' attribute.
	 * @see #setPu(double)
	 * @see org.phasewright.model.FeederPackage#getSource_Pu()
	 * @generated
	 */
	double getPu();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Source#getPu <em>Pu</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pu</em>' attribute.
	 * @see #getPu()
	 * @generated
	 */
	void setPu(double value);

	/**
	 * Returns the value of the '<em><b>Angle Deg</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Angle Deg</em>' attribute.
	 * @see #setAngleDeg(double)
	 * @see org.phasewright.model.FeederPackage#getSource_AngleDeg()
	 * @generated
	 */
	double getAngleDeg();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Source#getAngleDeg <em>Angle Deg</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Angle Deg</em>' attribute.
	 * @see #getAngleDeg()
	 * @generated
	 */
	void setAngleDeg(double value);

	/**
	 * Returns the value of the '<em><b>Phases</b></em>' attribute.
	 * The default value is <code>"abc"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Phases</em>' attribute.
	 * @see #setPhases(String)
	 * @see org.phasewright.model.FeederPackage#getSource_Phases()
	 * @generated
	 */
	String getPhases();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Source#getPhases <em>Phases</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Phases</em>' attribute.
	 * @see #getPhases()
	 * @generated
	 */
	void setPhases(String value);

	/**
	 * Returns the value of the '<em><b>R1 Ohm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>R1 Ohm</em>' attribute.
	 * @see #setR1Ohm(double)
	 * @see org.phasewright.model.FeederPackage#getSource_R1Ohm()
	 * @generated
	 */
	double getR1Ohm();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Source#getR1Ohm <em>R1 Ohm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>R1 Ohm</em>' attribute.
	 * @see #getR1Ohm()
	 * @generated
	 */
	void setR1Ohm(double value);

	/**
	 * Returns the value of the '<em><b>X1 Ohm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>X1 Ohm</em>' attribute.
	 * @see #setX1Ohm(double)
	 * @see org.phasewright.model.FeederPackage#getSource_X1Ohm()
	 * @generated
	 */
	double getX1Ohm();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Source#getX1Ohm <em>X1 Ohm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>X1 Ohm</em>' attribute.
	 * @see #getX1Ohm()
	 * @generated
	 */
	void setX1Ohm(double value);

	/**
	 * Returns the value of the '<em><b>R0 Ohm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>R0 Ohm</em>' attribute.
	 * @see #setR0Ohm(double)
	 * @see org.phasewright.model.FeederPackage#getSource_R0Ohm()
	 * @generated
	 */
	double getR0Ohm();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Source#getR0Ohm <em>R0 Ohm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>R0 Ohm</em>' attribute.
	 * @see #getR0Ohm()
	 * @generated
	 */
	void setR0Ohm(double value);

	/**
	 * Returns the value of the '<em><b>X0 Ohm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>X0 Ohm</em>' attribute.
	 * @see #setX0Ohm(double)
	 * @see org.phasewright.model.FeederPackage#getSource_X0Ohm()
	 * @generated
	 */
	double getX0Ohm();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Source#getX0Ohm <em>X0 Ohm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>X0 Ohm</em>' attribute.
	 * @see #getX0Ohm()
	 * @generated
	 */
	void setX0Ohm(double value);

} // Source
