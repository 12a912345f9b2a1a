/**
 */
package org.phasewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Link</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Equipment between buses. At the tap of a lateral, its move rule is that of the whole lateral.
 * <!-- end-model-doc -->
 *
 *
 * @see org.phasewright.model.FeederPackage#getLink()
 * @generated
 */
public interface Link extends Equipment, Movable {
} // Link
