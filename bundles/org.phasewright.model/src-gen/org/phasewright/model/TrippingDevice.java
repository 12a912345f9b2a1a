/**
 */
package org.phasewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Tripping Device</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Protection with pickups that can be set.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.TrippingDevice#getPhasePickupAmps <em>Phase Pickup Amps</em>}</li>
 *   <li>{@link org.phasewright.model.TrippingDevice#getGroundPickupAmps <em>Ground Pickup Amps</em>}</li>
 * </ul>
 *
 * @see org.phasewright.model.FeederPackage#getTrippingDevice()
 * @generated
 */
public interface TrippingDevice extends Protection {
	/**
	 * Returns the value of the '<em><b>Phase Pickup Amps</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Phase Pickup Amps</em>' attribute.
	 * @see #isSetPhasePickupAmps()
	 * @see #unsetPhasePickupAmps()
	 * @see #setPhasePickupAmps(double)
	 * @see org.phasewright.model.FeederPackage#getTrippingDevice_PhasePickupAmps()
	 * @generated
	 */
	double getPhasePickupAmps();

	/**
	 * Sets the value of the '{@link org.phasewright.model.TrippingDevice#getPhasePickupAmps <em>Phase Pickup Amps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Phase Pickup Amps</em>' attribute.
	 * @see #isSetPhasePickupAmps()
	 * @see #unsetPhasePickupAmps()
	 * @see #getPhasePickupAmps()
	 * @generated
	 */
	void setPhasePickupAmps(double value);

	/**
	 * Unsets the value of the '{@link org.phasewright.model.TrippingDevice#getPhasePickupAmps <em>Phase Pickup Amps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetPhasePickupAmps()
	 * @see #getPhasePickupAmps()
	 * @see #setPhasePickupAmps(double)
	 * @generated
	 */
	void unsetPhasePickupAmps();

	/**
	 * Returns whether the value of the '{@link org.phasewright.model.TrippingDevice#getPhasePickupAmps <em>Phase Pickup Amps</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Phase Pickup Amps</em>' attribute is set.
	 * @see #unsetPhasePickupAmps()
	 * @see #getPhasePickupAmps()
	 * @see #setPhasePickupAmps(double)
	 * @generated
	 */
	boolean isSetPhasePickupAmps();

	/**
	 * Returns the value of the '<em><b>Ground Pickup Amps</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Ground Pickup Amps</em>' attribute.
	 * @see #isSetGroundPickupAmps()
	 * @see #unsetGroundPickupAmps()
	 * @see #setGroundPickupAmps(double)
	 * @see org.phasewright.model.FeederPackage#getTrippingDevice_GroundPickupAmps()
	 * @generated
	 */
	double getGroundPickupAmps();

	/**
	 * Sets the value of the '{@link org.phasewright.model.TrippingDevice#getGroundPickupAmps <em>Ground Pickup Amps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Ground Pickup Amps</em>' attribute.
	 * @see #isSetGroundPickupAmps()
	 * @see #unsetGroundPickupAmps()
	 * @see #getGroundPickupAmps()
	 * @generated
	 */
	void setGroundPickupAmps(double value);

	/**
	 * Unsets the value of the '{@link org.phasewright.model.TrippingDevice#getGroundPickupAmps <em>Ground Pickup Amps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetGroundPickupAmps()
	 * @see #getGroundPickupAmps()
	 * @see #setGroundPickupAmps(double)
	 * @generated
	 */
	void unsetGroundPickupAmps();

	/**
	 * Returns whether the value of the '{@link org.phasewright.model.TrippingDevice#getGroundPickupAmps <em>Ground Pickup Amps</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Ground Pickup Amps</em>' attribute is set.
	 * @see #unsetGroundPickupAmps()
	 * @see #getGroundPickupAmps()
	 * @see #setGroundPickupAmps(double)
	 * @generated
	 */
	boolean isSetGroundPickupAmps();

} // TrippingDevice
