/**
 */
package org.phasewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Protection</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A device that opens a line or transformer when too much current flows in it.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.Protection#getLink <em>Link</em>}</li>
 *   <li>{@link org.phasewright.model.Protection#getEnd <em>End</em>}</li>
 *   <li>{@link org.phasewright.model.Protection#isInService <em>In Service</em>}</li>
 *   <li>{@link org.phasewright.model.Protection#getAmps <em>Amps</em>}</li>
 * </ul>
 *
 * @see org.phasewright.model.FeederPackage#getProtection()
 * @generated
 */
public interface Protection extends Element {
	/**
	 * Returns the value of the '<em><b>Link</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Link</em>' reference.
	 * @see #setLink(Link)
	 * @see org.phasewright.model.FeederPackage#getProtection_Link()
	 * @generated
	 */
	Link getLink();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Protection#getLink <em>Link</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Link</em>' reference.
	 * @see #getLink()
	 * @generated
	 */
	void setLink(Link value);

	/**
	 * Returns the value of the '<em><b>End</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>End</em>' attribute.
	 * @see #setEnd(int)
	 * @see org.phasewright.model.FeederPackage#getProtection_End()
	 * @generated
	 */
	int getEnd();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Protection#getEnd <em>End</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>End</em>' attribute.
	 * @see #getEnd()
	 * @generated
	 */
	void setEnd(int value);

	/**
	 * Returns the value of the '<em><b>In Service</b></em>' attribute.
	 * The default value is <code>"true"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>In Service</em>' attribute.
	 * @see #setInService(boolean)
	 * @see org.phasewright.model.FeederPackage#getProtection_InService()
	 * @generated
	 */
	boolean isInService();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Protection#isInService <em>In Service</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>In Service</em>' attribute.
	 * @see #isInService()
	 * @generated
	 */
	void setInService(boolean value);

	/**
	 * Returns the value of the '<em><b>Amps</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Amps</em>' attribute.
	 * @see #isSetAmps()
	 * @see #unsetAmps()
	 * @see #setAmps(double)
	 * @see org.phasewright.model.FeederPackage#getProtection_Amps()
	 * @generated
	 */
	double getAmps();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Protection#getAmps <em>Amps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Amps</em>' attribute.
	 * @see #isSetAmps()
	 * @see #unsetAmps()
	 * @see #getAmps()
	 * @generated
	 */
	void setAmps(double value);

	/**
	 * Unsets the value of the '{@link org.phasewright.model.Protection#getAmps <em>Amps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetAmps()
	 * @see #getAmps()
	 * @see #setAmps(double)
	 * @generated
	 */
	void unsetAmps();

	/**
	 * Returns whether the value of the '{@link org.phasewright.model.Protection#getAmps <em>Amps</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Amps</em>' attribute is set.
	 * @see #unsetAmps()
	 * @see #getAmps()
	 * @see #setAmps(double)
	 * @generated
	 */
	boolean isSetAmps();

} // Protection
