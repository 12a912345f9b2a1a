/**
 */
package org.phasewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Recloser</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A recloser.
 * <!-- end-model-doc -->
 *
 *
 * @see org.phasewright.model.FeederPackage#getRecloser()
 * @generated
 */
public interface Recloser extends TrippingDevice {
} // Recloser
