/**
 */
package org.phasewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Load</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Power drawn from the feeder.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.Load#isScaled <em>Scaled</em>}</li>
 * </ul>
 *
 * @see org.phasewright.model.FeederPackage#getLoad()
 * @generated
 */
public interface Load extends Customer {
	/**
	 * Returns the value of the '<em><b>Scaled</b></em>' attribute.
	 * The default value is <code>"true"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Scaled</em>' attribute.
	 * @see #setScaled(boolean)
	 * @see org.phasewright.model.FeederPackage#getLoad_Scaled()
	 * @generated
	 */
	boolean isScaled();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Load#isScaled <em>Scaled</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Scaled</em>' attribute.
	 * @see #isScaled()
	 * @generated
	 */
	void setScaled(boolean value);

} // Load
