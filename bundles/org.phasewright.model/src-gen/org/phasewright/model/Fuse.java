/**
 */
package org.phasewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Fuse</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A fuse in each phase.
 * <!-- end-model-doc -->
 *
 *
 * @see org.phasewright.model.FeederPackage#getFuse()
 * @generated
 */
public interface Fuse extends Protection {
} // Fuse
