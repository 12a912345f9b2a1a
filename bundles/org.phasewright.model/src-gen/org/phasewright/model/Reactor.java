/**
 */
package org.phasewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Reactor</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A series reactor.
 * <!-- end-model-doc -->
 *
 *
 * @see org.phasewright.model.FeederPackage#getReactor()
 * @generated
 */
public interface Reactor extends Branch {
} // Reactor
