/**
 */
package org.phasewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Move Cost</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * What it costs to move one element, in place of the price for its kind of move.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.MoveCost#getEquipment <em>Equipment</em>}</li>
 *   <li>{@link org.phasewright.model.MoveCost#getCost <em>Cost</em>}</li>
 * </ul>
 *
 * @see org.phasewright.model.FeederPackage#getMoveCost()
 * @generated
 */
public interface MoveCost extends Element {
	/**
	 * Returns the value of the '<em><b>Equipment</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Equipment</em>' reference.
	 * @see #setEquipment(Equipment)
	 * @see org.phasewright.model.FeederPackage#getMoveCost_Equipment()
	 * @generated
	 */
	Equipment getEquipment();

	/**
	 * Sets the value of the '{@link org.phasewright.model.MoveCost#getEquipment <em>Equipment</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Equipment</em>' reference.
	 * @see #getEquipment()
	 * @generated
	 */
	void setEquipment(Equipment value);

	/**
	 * Returns the value of the '<em><b>Cost</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Cost</em>' attribute.
	 * @see #setCost(double)
	 * @see org.phasewright.model.FeederPackage#getMoveCost_Cost()
	 * @generated
	 */
	double getCost();

	/**
	 * Sets the value of the '{@link org.phasewright.model.MoveCost#getCost <em>Cost</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cost</em>' attribute.
	 * @see #getCost()
	 * @generated
	 */
	void setCost(double value);

} // MoveCost
