/**
 */
package org.phasewright.model;


/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Pv System</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Solar panels. Their rated power is that at an irradiance of 1, and their profile multiplies the irradiance.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.PvSystem#getIrradiance <em>Irradiance</em>}</li>
 *   <li>{@link org.phasewright.model.PvSystem#getTemperatureC <em>Temperature C</em>}</li>
 *   <li>{@link org.phasewright.model.PvSystem#getTemperatureProfile <em>Temperature Profile</em>}</li>
 *   <li>{@link org.phasewright.model.PvSystem#getTemperatureCurve <em>Temperature Curve</em>}</li>
 * </ul>
 *
 * @see org.phasewright.model.FeederPackage#getPvSystem()
 * @generated
 */
public interface PvSystem extends Inverter {
	/**
	 * Returns the value of the '<em><b>Irradiance</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Irradiance</em>' attribute.
	 * @see #setIrradiance(double)
	 * @see org.phasewright.model.FeederPackage#getPvSystem_Irradiance()
	 * @generated
	 */
	double getIrradiance();

	/**
	 * Sets the value of the '{@link org.phasewright.model.PvSystem#getIrradiance <em>Irradiance</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Irradiance</em>' attribute.
	 * @see #getIrradiance()
	 * @generated
	 */
	void setIrradiance(double value);

	/**
	 * Returns the value of the '<em><b>Temperature C</b></em>' attribute.
	 * The default value is <code>"25"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Temperature C</em>' attribute.
	 * @see #setTemperatureC(double)
	 * @see org.phasewright.model.FeederPackage#getPvSystem_TemperatureC()
	 * @generated
	 */
	double getTemperatureC();

	/**
	 * Sets the value of the '{@link org.phasewright.model.PvSystem#getTemperatureC <em>Temperature C</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Temperature C</em>' attribute.
	 * @see #getTemperatureC()
	 * @generated
	 */
	void setTemperatureC(double value);

	/**
	 * Returns the value of the '<em><b>Temperature Profile</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Temperature Profile</em>' reference.
	 * @see #setTemperatureProfile(Profile)
	 * @see org.phasewright.model.FeederPackage#getPvSystem_TemperatureProfile()
	 * @generated
	 */
	Profile getTemperatureProfile();

	/**
	 * Sets the value of the '{@link org.phasewright.model.PvSystem#getTemperatureProfile <em>Temperature Profile</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Temperature Profile</em>' reference.
	 * @see #getTemperatureProfile()
	 * @generated
	 */
	void setTemperatureProfile(Profile value);

	/**
	 * Returns the value of the '<em><b>Temperature Curve</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Temperature Curve</em>' attribute.
	 * @see #setTemperatureCurve(Numbers)
	 * @see org.phasewright.model.FeederPackage#getPvSystem_TemperatureCurve()
	 * @generated
	 */
	Numbers getTemperatureCurve();

	/**
	 * Sets the value of the '{@link org.phasewright.model.PvSystem#getTemperatureCurve <em>Temperature Curve</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Temperature Curve</em>' attribute.
	 * @see #getTemperatureCurve()
	 * @generated
	 */
	void setTemperatureCurve(Numbers value);

} // PvSystem
