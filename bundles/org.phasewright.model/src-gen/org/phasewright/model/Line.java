/**
 */
package org.phasewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Line</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An overhead line or a cable. With no impedance it is a direct link.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.Line#getConductorType <em>Conductor Type</em>}</li>
 *   <li>{@link org.phasewright.model.Line#getLength <em>Length</em>}</li>
 *   <li>{@link org.phasewright.model.Line#getLengthUnit <em>Length Unit</em>}</li>
 *   <li>{@link org.phasewright.model.Line#getWires <em>Wires</em>}</li>
 * </ul>
 *
 * @see org.phasewright.model.FeederPackage#getLine()
 * @generated
 */
public interface Line extends Branch {
	/**
	 * Returns the value of the '<em><b>Conductor Type</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Conductor Type</em>' reference.
	 * @see #setConductorType(ConductorType)
	 * @see org.phasewright.model.FeederPackage#getLine_ConductorType()
	 * @generated
	 */
	ConductorType getConductorType();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Line#getConductorType <em>Conductor Type</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Conductor Type</em>' reference.
	 * @see #getConductorType()
	 * @generated
	 */
	void setConductorType(ConductorType value);

	/**
	 * Returns the value of the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Length</em>' attribute.
	 * @see #setLength(double)
	 * @see org.phasewright.model.FeederPackage#getLine_Length()
	 * @generated
	 */
	double getLength();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Line#getLength <em>Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Length</em>' attribute.
	 * @see #getLength()
	 * @generated
	 */
	void setLength(double value);

	/**
	 * Returns the value of the '<em><b>Length Unit</b></em>' attribute.
	 * The literals are from the enumeration {@link org.phasewright.model.LengthUnit}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Length Unit</em>' attribute.
	 * @see org.phasewright.model.LengthUnit
	 * @see #setLengthUnit(LengthUnit)
	 * @see org.phasewright.model.FeederPackage#getLine_LengthUnit()
	 * @generated
	 */
	LengthUnit getLengthUnit();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Line#getLengthUnit <em>Length Unit</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Length Unit</em>' attribute.
	 * @see org.phasewright.model.LengthUnit
	 * @see #getLengthUnit()
	 * @generated
	 */
	void setLengthUnit(LengthUnit value);

	/**
	 * Returns the value of the '<em><b>Wires</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Wires</em>' attribute.
	 * @see #setWires(String)
	 * @see org.phasewright.model.FeederPackage#getLine_Wires()
	 * @generated
	 */
	String getWires();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Line#getWires <em>Wires</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Wires</em>' attribute.
	 * @see #getWires()
	 * @generated
	 */
	void setWires(String value);

} // Line
