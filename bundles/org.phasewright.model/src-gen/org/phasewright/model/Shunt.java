/**
 */
package org.phasewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Shunt</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Equipment at one bus.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.Shunt#getBus <em>Bus</em>}</li>
 * </ul>
 *
 * @see org.phasewright.model.FeederPackage#getShunt()
 * @generated
 */
public interface Shunt extends Equipment, Placed {
	/**
	 * Returns the value of the '<em><b>Bus</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Bus</em>' reference.
	 * @see #setBus(Bus)
	 * @see org.phasewright.model.FeederPackage#getShunt_Bus()
	 * @generated
	 */
	Bus getBus();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Shunt#getBus <em>Bus</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bus</em>' reference.
	 * @see #getBus()
	 * @generated
	 */
	void setBus(Bus value);

} // Shunt
