/**
 */
package org.phasewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Relay</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * An overcurrent relay with its breaker.
 * <!-- end-model-doc -->
 *
 *
 * @see org.phasewright.model.FeederPackage#getRelay()
 * @generated
 */
public interface Relay extends TrippingDevice {
} // Relay
