/**
 */
package org.phasewright.model;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Movable</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Something that balancing may reconnect to other phases.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.Movable#getMoves <em>Moves</em>}</li>
 * </ul>
 *
 * @see org.phasewright.model.FeederPackage#getMovable()
 * @generated
 */
public interface Movable extends EObject {
	/**
	 * Returns the value of the '<em><b>Moves</b></em>' attribute.
	 * The literals are from the enumeration {@link org.phasewright.model.MoveRule}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Moves</em>' attribute.
	 * @see org.phasewright.model.MoveRule
	 * @see #setMoves(MoveRule)
	 * @see org.phasewright.model.FeederPackage#getMovable_Moves()
	 * @generated
	 */
	MoveRule getMoves();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Movable#getMoves <em>Moves</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Moves</em>' attribute.
	 * @see org.phasewright.model.MoveRule
	 * @see #getMoves()
	 * @generated
	 */
	void setMoves(MoveRule value);

} // Movable
