/**
 */
package org.phasewright.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Conductor Type</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Impedance and capacitance per length, shared by lines.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.ConductorType#getForm <em>Form</em>}</li>
 *   <li>{@link org.phasewright.model.ConductorType#getPerLength <em>Per Length</em>}</li>
 *   <li>{@link org.phasewright.model.ConductorType#getAmps <em>Amps</em>}</li>
 *   <li>{@link org.phasewright.model.ConductorType#getPhases <em>Phases</em>}</li>
 *   <li>{@link org.phasewright.model.ConductorType#getResistanceOhm <em>Resistance Ohm</em>}</li>
 *   <li>{@link org.phasewright.model.ConductorType#getReactanceOhm <em>Reactance Ohm</em>}</li>
 *   <li>{@link org.phasewright.model.ConductorType#getCapacitanceNf <em>Capacitance Nf</em>}</li>
 *   <li>{@link org.phasewright.model.ConductorType#getR1Ohm <em>R1 Ohm</em>}</li>
 *   <li>{@link org.phasewright.model.ConductorType#getX1Ohm <em>X1 Ohm</em>}</li>
 *   <li>{@link org.phasewright.model.ConductorType#getR0Ohm <em>R0 Ohm</em>}</li>
 *   <li>{@link org.phasewright.model.ConductorType#getX0Ohm <em>X0 Ohm</em>}</li>
 *   <li>{@link org.phasewright.model.ConductorType#getC1Nf <em>C1 Nf</em>}</li>
 *   <li>{@link org.phasewright.model.ConductorType#getC0Nf <em>C0 Nf</em>}</li>
 *   <li>{@link org.phasewright.model.ConductorType#getEarthModel <em>Earth Model</em>}</li>
 *   <li>{@link org.phasewright.model.ConductorType#getEarthOhmM <em>Earth Ohm M</em>}</li>
 *   <li>{@link org.phasewright.model.ConductorType#getWires <em>Wires</em>}</li>
 * </ul>
 *
 * @see org.phasewright.model.FeederPackage#getConductorType()
 * @generated
 */
public interface ConductorType extends Element {
	/**
	 * Returns the value of the '<em><b>Form</b></em>' attribute.
	 * The literals are from the enumeration {@link org.phasewright.model.ConductorForm}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Form</em>' attribute.
	 * @see org.phasewright.model.ConductorForm
	 * @see #setForm(ConductorForm)
	 * @see org.phasewright.model.FeederPackage#getConductorType_Form()
	 * @generated
	 */
	ConductorForm getForm();

	/**
	 * Sets the value of the '{@link org.phasewright.model.ConductorType#getForm <em>Form</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Form</em>' attribute.
	 * @see org.phasewright.model.ConductorForm
	 * @see #getForm()
	 * @generated
	 */
	void setForm(ConductorForm value);

	/**
	 * Returns the value of the '<em><b>Per Length</b></em>' attribute.
	 * The default value is <code>"km"</code>.
	 * The literals are from the enumeration {@link org.phasewright.model.LengthUnit}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Per Length</em>' attribute.
	 * @see org.phasewright.model.LengthUnit
	 * @see #setPerLength(LengthUnit)
	 * @see org.phasewright.model.FeederPackage#getConductorType_PerLength()
	 * @generated
	 */
	LengthUnit getPerLength();

	/**
	 * Sets the value of the '{@link org.phasewright.model.ConductorType#getPerLength <em>Per Length</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Per Length</em>' attribute.
	 * @see org.phasewright.model.LengthUnit
	 * @see #getPerLength()
	 * @generated
	 */
	void setPerLength(LengthUnit value);

	/**
	 * Returns the value of the '<em><b>Amps</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Amps</em>' attribute.
	 * @see #isSetAmps()
	 * @see #unsetAmps()
	 * @see #setAmps(double)
	 * @see org.phasewright.model.FeederPackage#getConductorType_Amps()
	 * @generated
	 */
	double getAmps();

	/**
	 * Sets the value of the '{@link org.phasewright.model.ConductorType#getAmps <em>Amps</em>}' attribute.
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
	 * Unsets the value of the '{@link org.phasewright.model.ConductorType#getAmps <em>Amps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetAmps()
	 * @see #getAmps()
	 * @see #setAmps(double)
	 * @generated
	 */
	void unsetAmps();

	/**
	 * Returns whether the value of the '{@link org.phasewright.model.ConductorType#getAmps <em>Amps</em>}' attribute is set.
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
	 * Returns the value of the '<em><b>Phases</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Phases</em>' attribute.
	 * @see #setPhases(String)
	 * @see org.phasewright.model.FeederPackage#getConductorType_Phases()
	 * @generated
	 */
	String getPhases();

	/**
	 * Sets the value of the '{@link org.phasewright.model.ConductorType#getPhases <em>Phases</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Phases</em>' attribute.
	 * @see #getPhases()
	 * @generated
	 */
	void setPhases(String value);

	/**
	 * Returns the value of the '<em><b>Resistance Ohm</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Resistance Ohm</em>' attribute.
	 * @see #setResistanceOhm(Numbers)
	 * @see org.phasewright.model.FeederPackage#getConductorType_ResistanceOhm()
	 * @generated
	 */
	Numbers getResistanceOhm();

	/**
	 * Sets the value of the '{@link org.phasewright.model.ConductorType#getResistanceOhm <em>Resistance Ohm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Resistance Ohm</em>' attribute.
	 * @see #getResistanceOhm()
	 * @generated
	 */
	void setResistanceOhm(Numbers value);

	/**
	 * Returns the value of the '<em><b>Reactance Ohm</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Reactance Ohm</em>' attribute.
	 * @see #setReactanceOhm(Numbers)
	 * @see org.phasewright.model.FeederPackage#getConductorType_ReactanceOhm()
	 * @generated
	 */
	Numbers getReactanceOhm();

	/**
	 * Sets the value of the '{@link org.phasewright.model.ConductorType#getReactanceOhm <em>Reactance Ohm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Reactance Ohm</em>' attribute.
	 * @see #getReactanceOhm()
	 * @generated
	 */
	void setReactanceOhm(Numbers value);

	/**
	 * Returns the value of the '<em><b>Capacitance Nf</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Capacitance Nf</em>' attribute.
	 * @see #setCapacitanceNf(Numbers)
	 * @see org.phasewright.model.FeederPackage#getConductorType_CapacitanceNf()
	 * @generated
	 */
	Numbers getCapacitanceNf();

	/**
	 * Sets the value of the '{@link org.phasewright.model.ConductorType#getCapacitanceNf <em>Capacitance Nf</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Capacitance Nf</em>' attribute.
	 * @see #getCapacitanceNf()
	 * @generated
	 */
	void setCapacitanceNf(Numbers value);

	/**
	 * Returns the value of the '<em><b>R1 Ohm</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>R1 Ohm</em>' attribute.
	 * @see #setR1Ohm(double)
	 * @see org.phasewright.model.FeederPackage#getConductorType_R1Ohm()
	 * @generated
	 */
	double getR1Ohm();

	/**
	 * Sets the value of the '{@link org.phasewright.model.ConductorType#getR1Ohm <em>R1 Ohm</em>}' attribute.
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
	 * @see org.phasewright.model.FeederPackage#getConductorType_X1Ohm()
	 * @generated
	 */
	double getX1Ohm();

	/**
	 * Sets the value of the '{@link org.phasewright.model.ConductorType#getX1Ohm <em>X1 Ohm</em>}' attribute.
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
	 * @see org.phasewright.model.FeederPackage#getConductorType_R0Ohm()
	 * @generated
	 */
	double getR0Ohm();

	/**
	 * Sets the value of the '{@link org.phasewright.model.ConductorType#getR0Ohm <em>R0 Ohm</em>}' attribute.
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
	 * @see org.phasewright.model.FeederPackage#getConductorType_X0Ohm()
	 * @generated
	 */
	double getX0Ohm();

	/**
	 * Sets the value of the '{@link org.phasewright.model.ConductorType#getX0Ohm <em>X0 Ohm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>X0 Ohm</em>' attribute.
	 * @see #getX0Ohm()
	 * @generated
	 */
	void setX0Ohm(double value);

	/**
	 * Returns the value of the '<em><b>C1 Nf</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>C1 Nf</em>' attribute.
	 * @see #setC1Nf(double)
	 * @see org.phasewright.model.FeederPackage#getConductorType_C1Nf()
	 * @generated
	 */
	double getC1Nf();

	/**
	 * Sets the value of the '{@link org.phasewright.model.ConductorType#getC1Nf <em>C1 Nf</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>C1 Nf</em>' attribute.
	 * @see #getC1Nf()
	 * @generated
	 */
	void setC1Nf(double value);

	/**
	 * Returns the value of the '<em><b>C0 Nf</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>C0 Nf</em>' attribute.
	 * @see #setC0Nf(double)
	 * @see org.phasewright.model.FeederPackage#getConductorType_C0Nf()
	 * @generated
	 */
	double getC0Nf();

	/**
	 * Sets the value of the '{@link org.phasewright.model.ConductorType#getC0Nf <em>C0 Nf</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>C0 Nf</em>' attribute.
	 * @see #getC0Nf()
	 * @generated
	 */
	void setC0Nf(double value);

	/**
	 * Returns the value of the '<em><b>Earth Model</b></em>' attribute.
	 * The literals are from the enumeration {@link org.phasewright.model.EarthModel}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Earth Model</em>' attribute.
	 * @see org.phasewright.model.EarthModel
	 * @see #setEarthModel(EarthModel)
	 * @see org.phasewright.model.FeederPackage#getConductorType_EarthModel()
	 * @generated
	 */
	EarthModel getEarthModel();

	/**
	 * Sets the value of the '{@link org.phasewright.model.ConductorType#getEarthModel <em>Earth Model</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Earth Model</em>' attribute.
	 * @see org.phasewright.model.EarthModel
	 * @see #getEarthModel()
	 * @generated
	 */
	void setEarthModel(EarthModel value);

	/**
	 * Returns the value of the '<em><b>Earth Ohm M</b></em>' attribute.
	 * The default value is <code>"100"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Earth Ohm M</em>' attribute.
	 * @see #setEarthOhmM(double)
	 * @see org.phasewright.model.FeederPackage#getConductorType_EarthOhmM()
	 * @generated
	 */
	double getEarthOhmM();

	/**
	 * Sets the value of the '{@link org.phasewright.model.ConductorType#getEarthOhmM <em>Earth Ohm M</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Earth Ohm M</em>' attribute.
	 * @see #getEarthOhmM()
	 * @generated
	 */
	void setEarthOhmM(double value);

	/**
	 * Returns the value of the '<em><b>Wires</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasewright.model.Wire}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Wires</em>' containment reference list.
	 * @see org.phasewright.model.FeederPackage#getConductorType_Wires()
	 * @generated
	 */
	EList<Wire> getWires();

} // ConductorType
