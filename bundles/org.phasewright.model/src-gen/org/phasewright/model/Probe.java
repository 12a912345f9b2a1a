/**
 */
package org.phasewright.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Probe</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One voltage that an inverter control measures.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.Probe#getBus <em>Bus</em>}</li>
 *   <li>{@link org.phasewright.model.Probe#getPhases <em>Phases</em>}</li>
 *   <li>{@link org.phasewright.model.Probe#getBaseKv <em>Base Kv</em>}</li>
 * </ul>
 *
 * @see org.phasewright.model.FeederPackage#getProbe()
 * @generated
 */
public interface Probe extends EObject {
	/**
	 * Returns the value of the '<em><b>Bus</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Bus</em>' reference.
	 * @see #setBus(Bus)
	 * @see org.phasewright.model.FeederPackage#getProbe_Bus()
	 * @generated
	 */
	Bus getBus();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Probe#getBus <em>Bus</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bus</em>' reference.
	 * @see #getBus()
	 * @generated
	 */
	void setBus(Bus value);

	/**
	 * Returns the value of the '<em><b>Phases</b></em>' attribute.
	 * The default value is <code>"a"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Phases</em>' attribute.
	 * @see #setPhases(String)
	 * @see org.phasewright.model.FeederPackage#getProbe_Phases()
	 * @generated
	 */
	String getPhases();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Probe#getPhases <em>Phases</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Phases</em>' attribute.
	 * @see #getPhases()
	 * @generated
	 */
	void setPhases(String value);

	/**
	 * Returns the value of the '<em><b>Base Kv</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Base Kv</em>' attribute.
	 * @see #isSetBaseKv()
	 * @see #unsetBaseKv()
	 * @see #setBaseKv(double)
	 * @see org.phasewright.model.FeederPackage#getProbe_BaseKv()
	 * @generated
	 */
	double getBaseKv();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Probe#getBaseKv <em>Base Kv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Base Kv</em>' attribute.
	 * @see #isSetBaseKv()
	 * @see #unsetBaseKv()
	 * @see #getBaseKv()
	 * @generated
	 */
	void setBaseKv(double value);

	/**
	 * Unsets the value of the '{@link org.phasewright.model.Probe#getBaseKv <em>Base Kv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetBaseKv()
	 * @see #getBaseKv()
	 * @see #setBaseKv(double)
	 * @generated
	 */
	void unsetBaseKv();

	/**
	 * Returns whether the value of the '{@link org.phasewright.model.Probe#getBaseKv <em>Base Kv</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Base Kv</em>' attribute is set.
	 * @see #unsetBaseKv()
	 * @see #getBaseKv()
	 * @see #setBaseKv(double)
	 * @generated
	 */
	boolean isSetBaseKv();

} // Probe
