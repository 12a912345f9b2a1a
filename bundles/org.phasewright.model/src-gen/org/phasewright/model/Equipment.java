/**
 */
package org.phasewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Equipment</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Something connected to buses.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.Equipment#isInService <em>In Service</em>}</li>
 * </ul>
 *
 * @see org.phasewright.model.FeederPackage#getEquipment()
 * @generated
 */
public interface Equipment extends Element {
	/**
	 * Returns the value of the '<em><b>In Service</b></em>' attribute.
	 * The default value is <code>"true"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>In Service</em>' attribute.
	 * @see #setInService(boolean)
	 * @see org.phasewright.model.FeederPackage#getEquipment_InService()
	 * @generated
	 */
	boolean isInService();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Equipment#isInService <em>In Service</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>In Service</em>' attribute.
	 * @see #isInService()
	 * @generated
	 */
	void setInService(boolean value);

} // Equipment
