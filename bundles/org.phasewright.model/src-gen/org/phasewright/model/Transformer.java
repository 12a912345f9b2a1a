/**
 */
package org.phasewright.model;

import org.eclipse.emf.common.util.EList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Transformer</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A transformer of one or three phases and two or three windings.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.Transformer#getPhaseCount <em>Phase Count</em>}</li>
 *   <li>{@link org.phasewright.model.Transformer#getX12Percent <em>X12 Percent</em>}</li>
 *   <li>{@link org.phasewright.model.Transformer#getX13Percent <em>X13 Percent</em>}</li>
 *   <li>{@link org.phasewright.model.Transformer#getX23Percent <em>X23 Percent</em>}</li>
 *   <li>{@link org.phasewright.model.Transformer#getNoLoadLossPercent <em>No Load Loss Percent</em>}</li>
 *   <li>{@link org.phasewright.model.Transformer#getMagnetisingPercent <em>Magnetising Percent</em>}</li>
 *   <li>{@link org.phasewright.model.Transformer#getNormalKva <em>Normal Kva</em>}</li>
 *   <li>{@link org.phasewright.model.Transformer#isHighSideLeads <em>High Side Leads</em>}</li>
 *   <li>{@link org.phasewright.model.Transformer#getAntiFloatPpm <em>Anti Float Ppm</em>}</li>
 *   <li>{@link org.phasewright.model.Transformer#getWindings <em>Windings</em>}</li>
 * </ul>
 *
 * @see org.phasewright.model.FeederPackage#getTransformer()
 * @generated
 */
public interface Transformer extends Link {
	/**
	 * Returns the value of the '<em><b>Phase Count</b></em>' attribute.
	 * The default value is <code>"3"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Phase Count</em>' attribute.
	 * @see #setPhaseCount(int)
	 * @see org.phasewright.model.FeederPackage#getTransformer_PhaseCount()
	 * @generated
	 */
	int getPhaseCount();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Transformer#getPhaseCount <em>Phase Count</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Phase Count</em>' attribute.
	 * @see #getPhaseCount()
	 * @generated
	 */
	void setPhaseCount(int value);

	/**
	 * Returns the value of the '<em><b>X12 Percent</b></em>' attribute.
	 * The default value is <code>"6"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>X12 Percent</em>' attribute.
	 * @see #setX12Percent(double)
	 * @see org.phasewright.model.FeederPackage#getTransformer_X12Percent()
	 * @generated
	 */
	double getX12Percent();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Transformer#getX12Percent <em>X12 Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>X12 Percent</em>' attribute.
	 * @see #getX12Percent()
	 * @generated
	 */
	void setX12Percent(double value);

	/**
	 * Returns the value of the '<em><b>X13 Percent</b></em>' attribute.
	 * The default value is <code>"6"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>X13 Percent</em>' attribute.
	 * @see #setX13Percent(double)
	 * @see org.phasewright.model.FeederPackage#getTransformer_X13Percent()
	 * @generated
	 */
	double getX13Percent();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Transformer#getX13Percent <em>X13 Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>X13 Percent</em>' attribute.
	 * @see #getX13Percent()
	 * @generated
	 */
	void setX13Percent(double value);

	/**
	 * Returns the value of the '<em><b>X23 Percent</b></em>' attribute.
	 * The default value is <code>"4"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>X23 Percent</em>' attribute.
	 * @see #setX23Percent(double)
	 * @see org.phasewright.model.FeederPackage#getTransformer_X23Percent()
	 * @generated
	 */
	double getX23Percent();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Transformer#getX23Percent <em>X23 Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>X23 Percent</em>' attribute.
	 * @see #getX23Percent()
	 * @generated
	 */
	void setX23Percent(double value);

	/**
	 * Returns the value of the '<em><b>No Load Loss Percent</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>No Load Loss Percent</em>' attribute.
	 * @see #setNoLoadLossPercent(double)
	 * @see org.phasewright.model.FeederPackage#getTransformer_NoLoadLossPercent()
	 * @generated
	 */
	double getNoLoadLossPercent();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Transformer#getNoLoadLossPercent <em>No Load Loss Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>No Load Loss Percent</em>' attribute.
	 * @see #getNoLoadLossPercent()
	 * @generated
	 */
	void setNoLoadLossPercent(double value);

	/**
	 * Returns the value of the '<em><b>Magnetising Percent</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Magnetising Percent</em>' attribute.
	 * @see #setMagnetisingPercent(double)
	 * @see org.phasewright.model.FeederPackage#getTransformer_MagnetisingPercent()
	 * @generated
	 */
	double getMagnetisingPercent();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Transformer#getMagnetisingPercent <em>Magnetising Percent</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Magnetising Percent</em>' attribute.
	 * @see #getMagnetisingPercent()
	 * @generated
	 */
	void setMagnetisingPercent(double value);

	/**
	 * Returns the value of the '<em><b>Normal Kva</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Normal Kva</em>' attribute.
	 * @see #isSetNormalKva()
	 * @see #unsetNormalKva()
	 * @see #setNormalKva(double)
	 * @see org.phasewright.model.FeederPackage#getTransformer_NormalKva()
	 * @generated
	 */
	double getNormalKva();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Transformer#getNormalKva <em>Normal Kva</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Normal Kva</em>' attribute.
	 * @see #isSetNormalKva()
	 * @see #unsetNormalKva()
	 * @see #getNormalKva()
	 * @generated
	 */
	void setNormalKva(double value);

	/**
	 * Unsets the value of the '{@link org.phasewright.model.Transformer#getNormalKva <em>Normal Kva</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetNormalKva()
	 * @see #getNormalKva()
	 * @see #setNormalKva(double)
	 * @generated
	 */
	void unsetNormalKva();

	/**
	 * Returns whether the value of the '{@link org.phasewright.model.Transformer#getNormalKva <em>Normal Kva</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Normal Kva</em>' attribute is set.
	 * @see #unsetNormalKva()
	 * @see #getNormalKva()
	 * @see #setNormalKva(double)
	 * @generated
	 */
	boolean isSetNormalKva();

	/**
	 * Returns the value of the '<em><b>High Side Leads</b></em>' attribute.
	 * The default value is <code>"true"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>High Side Leads</em>' attribute.
	 * @see #setHighSideLeads(boolean)
	 * @see org.phasewright.model.FeederPackage#getTransformer_HighSideLeads()
	 * @generated
	 */
	boolean isHighSideLeads();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Transformer#isHighSideLeads <em>High Side Leads</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>High Side Leads</em>' attribute.
	 * @see #isHighSideLeads()
	 * @generated
	 */
	void setHighSideLeads(boolean value);

	/**
	 * Returns the value of the '<em><b>Anti Float Ppm</b></em>' attribute.
	 * The default value is <code>"1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Anti Float Ppm</em>' attribute.
	 * @see #setAntiFloatPpm(double)
	 * @see org.phasewright.model.FeederPackage#getTransformer_AntiFloatPpm()
	 * @generated
	 */
	double getAntiFloatPpm();

	/**
	 * Sets the value of the '{@link org.phasewright.model.Transformer#getAntiFloatPpm <em>Anti Float Ppm</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Anti Float Ppm</em>' attribute.
	 * @see #getAntiFloatPpm()
	 * @generated
	 */
	void setAntiFloatPpm(double value);

	/**
	 * Returns the value of the '<em><b>Windings</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasewright.model.Winding}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Windings</em>' containment reference list.
	 * @see org.phasewright.model.FeederPackage#getTransformer_Windings()
	 * @generated
	 */
	EList<Winding> getWindings();

} // Transformer
