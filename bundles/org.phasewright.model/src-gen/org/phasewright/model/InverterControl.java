/**
 */
package org.phasewright.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Inverter Control</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * How inverters respond to voltage or to their own power. Each that uses it acts on its own.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.InverterControl#getVoltVarCurve <em>Volt Var Curve</em>}</li>
 *   <li>{@link org.phasewright.model.InverterControl#getVarBase <em>Var Base</em>}</li>
 *   <li>{@link org.phasewright.model.InverterControl#getVoltWattCurve <em>Volt Watt Curve</em>}</li>
 *   <li>{@link org.phasewright.model.InverterControl#getChargingCurve <em>Charging Curve</em>}</li>
 *   <li>{@link org.phasewright.model.InverterControl#getWattBase <em>Watt Base</em>}</li>
 *   <li>{@link org.phasewright.model.InverterControl#getWattFactorCurve <em>Watt Factor Curve</em>}</li>
 *   <li>{@link org.phasewright.model.InverterControl#getWattVarCurve <em>Watt Var Curve</em>}</li>
 *   <li>{@link org.phasewright.model.InverterControl#getPick <em>Pick</em>}</li>
 *   <li>{@link org.phasewright.model.InverterControl#getProbes <em>Probes</em>}</li>
 * </ul>
 *
 * @see org.phasewright.model.FeederPackage#getInverterControl()
 * @generated
 */
public interface InverterControl extends Element {
	/**
	 * Returns the value of the '<em><b>Volt Var Curve</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Volt Var Curve</em>' attribute.
	 * @see #setVoltVarCurve(Numbers)
	 * @see org.phasewright.model.FeederPackage#getInverterControl_VoltVarCurve()
	 * @generated
	 */
	Numbers getVoltVarCurve();

	/**
	 * Sets the value of the '{@link org.phasewright.model.InverterControl#getVoltVarCurve <em>Volt Var Curve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Volt Var Curve</em>' attribute.
	 * @see #getVoltVarCurve()
	 * @generated
	 */
	void setVoltVarCurve(Numbers value);

	/**
	 * Returns the value of the '<em><b>Var Base</b></em>' attribute.
	 * The literals are from the enumeration {@link org.phasewright.model.VarBase}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Var Base</em>' attribute.
	 * @see org.phasewright.model.VarBase
	 * @see #setVarBase(VarBase)
	 * @see org.phasewright.model.FeederPackage#getInverterControl_VarBase()
	 * @generated
	 */
	VarBase getVarBase();

	/**
	 * Sets the value of the '{@link org.phasewright.model.InverterControl#getVarBase <em>Var Base</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Var Base</em>' attribute.
	 * @see org.phasewright.model.VarBase
	 * @see #getVarBase()
	 * @generated
	 */
	void setVarBase(VarBase value);

	/**
	 * Returns the value of the '<em><b>Volt Watt Curve</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Volt Watt Curve</em>' attribute.
	 * @see #setVoltWattCurve(Numbers)
	 * @see org.phasewright.model.FeederPackage#getInverterControl_VoltWattCurve()
	 * @generated
	 */
	Numbers getVoltWattCurve();

	/**
	 * Sets the value of the '{@link org.phasewright.model.InverterControl#getVoltWattCurve <em>Volt Watt Curve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Volt Watt Curve</em>' attribute.
	 * @see #getVoltWattCurve()
	 * @generated
	 */
	void setVoltWattCurve(Numbers value);

	/**
	 * Returns the value of the '<em><b>Charging Curve</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Charging Curve</em>' attribute.
	 * @see #setChargingCurve(Numbers)
	 * @see org.phasewright.model.FeederPackage#getInverterControl_ChargingCurve()
	 * @generated
	 */
	Numbers getChargingCurve();

	/**
	 * Sets the value of the '{@link org.phasewright.model.InverterControl#getChargingCurve <em>Charging Curve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Charging Curve</em>' attribute.
	 * @see #getChargingCurve()
	 * @generated
	 */
	void setChargingCurve(Numbers value);

	/**
	 * Returns the value of the '<em><b>Watt Base</b></em>' attribute.
	 * The literals are from the enumeration {@link org.phasewright.model.WattBase}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Watt Base</em>' attribute.
	 * @see org.phasewright.model.WattBase
	 * @see #setWattBase(WattBase)
	 * @see org.phasewright.model.FeederPackage#getInverterControl_WattBase()
	 * @generated
	 */
	WattBase getWattBase();

	/**
	 * Sets the value of the '{@link org.phasewright.model.InverterControl#getWattBase <em>Watt Base</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Watt Base</em>' attribute.
	 * @see org.phasewright.model.WattBase
	 * @see #getWattBase()
	 * @generated
	 */
	void setWattBase(WattBase value);

	/**
	 * Returns the value of the '<em><b>Watt Factor Curve</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Watt Factor Curve</em>' attribute.
	 * @see #setWattFactorCurve(Numbers)
	 * @see org.phasewright.model.FeederPackage#getInverterControl_WattFactorCurve()
	 * @generated
	 */
	Numbers getWattFactorCurve();

	/**
	 * Sets the value of the '{@link org.phasewright.model.InverterControl#getWattFactorCurve <em>Watt Factor Curve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Watt Factor Curve</em>' attribute.
	 * @see #getWattFactorCurve()
	 * @generated
	 */
	void setWattFactorCurve(Numbers value);

	/**
	 * Returns the value of the '<em><b>Watt Var Curve</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Watt Var Curve</em>' attribute.
	 * @see #setWattVarCurve(Numbers)
	 * @see org.phasewright.model.FeederPackage#getInverterControl_WattVarCurve()
	 * @generated
	 */
	Numbers getWattVarCurve();

	/**
	 * Sets the value of the '{@link org.phasewright.model.InverterControl#getWattVarCurve <em>Watt Var Curve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Watt Var Curve</em>' attribute.
	 * @see #getWattVarCurve()
	 * @generated
	 */
	void setWattVarCurve(Numbers value);

	/**
	 * Returns the value of the '<em><b>Pick</b></em>' attribute.
	 * The default value is <code>"average"</code>.
	 * The literals are from the enumeration {@link org.phasewright.model.PhasePick}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Pick</em>' attribute.
	 * @see org.phasewright.model.PhasePick
	 * @see #setPick(PhasePick)
	 * @see org.phasewright.model.FeederPackage#getInverterControl_Pick()
	 * @generated
	 */
	PhasePick getPick();

	/**
	 * Sets the value of the '{@link org.phasewright.model.InverterControl#getPick <em>Pick</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Pick</em>' attribute.
	 * @see org.phasewright.model.PhasePick
	 * @see #getPick()
	 * @generated
	 */
	void setPick(PhasePick value);

	/**
	 * Returns the value of the '<em><b>Probes</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasewright.model.Probe}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Probes</em>' containment reference list.
	 * @see org.phasewright.model.FeederPackage#getInverterControl_Probes()
	 * @generated
	 */
	EList<Probe> getProbes();

} // InverterControl
