/**
 */
package org.phasewright.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Kept Plan</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A named set of moves, with the terms on which it is judged. It refers to no object, so it fits any feeder that has those elements.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.KeptPlan#getName <em>Name</em>}</li>
 *   <li>{@link org.phasewright.model.KeptPlan#getOrigin <em>Origin</em>}</li>
 *   <li>{@link org.phasewright.model.KeptPlan#getMoves <em>Moves</em>}</li>
 *   <li>{@link org.phasewright.model.KeptPlan#getObjective <em>Objective</em>}</li>
 *   <li>{@link org.phasewright.model.KeptPlan#getLimits <em>Limits</em>}</li>
 *   <li>{@link org.phasewright.model.KeptPlan#isKeepSequence <em>Keep Sequence</em>}</li>
 *   <li>{@link org.phasewright.model.KeptPlan#isAllConditions <em>All Conditions</em>}</li>
 *   <li>{@link org.phasewright.model.KeptPlan#getSolver <em>Solver</em>}</li>
 *   <li>{@link org.phasewright.model.KeptPlan#getSettings <em>Settings</em>}</li>
 *   <li>{@link org.phasewright.model.KeptPlan#getStep <em>Step</em>}</li>
 *   <li>{@link org.phasewright.model.KeptPlan#isAllSteps <em>All Steps</em>}</li>
 *   <li>{@link org.phasewright.model.KeptPlan#getPricePerKwh <em>Price Per Kwh</em>}</li>
 *   <li>{@link org.phasewright.model.KeptPlan#getMoveCost <em>Move Cost</em>}</li>
 *   <li>{@link org.phasewright.model.KeptPlan#getKindCosts <em>Kind Costs</em>}</li>
 *   <li>{@link org.phasewright.model.KeptPlan#getLossHours <em>Loss Hours</em>}</li>
 *   <li>{@link org.phasewright.model.KeptPlan#getPaybackYears <em>Payback Years</em>}</li>
 *   <li>{@link org.phasewright.model.KeptPlan#getCurrency <em>Currency</em>}</li>
 *   <li>{@link org.phasewright.model.KeptPlan#getBasis <em>Basis</em>}</li>
 *   <li>{@link org.phasewright.model.KeptPlan#getYearlySavingKwh <em>Yearly Saving Kwh</em>}</li>
 *   <li>{@link org.phasewright.model.KeptPlan#getCost <em>Cost</em>}</li>
 *   <li>{@link org.phasewright.model.KeptPlan#getWorsened <em>Worsened</em>}</li>
 * </ul>
 *
 * @see org.phasewright.model.FeederPackage#getKeptPlan()
 * @generated
 */
public interface KeptPlan extends EObject {
	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.phasewright.model.FeederPackage#getKeptPlan_Name()
	 * @generated
	 */
	String getName();

	/**
	 * Sets the value of the '{@link org.phasewright.model.KeptPlan#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	void setName(String value);

	/**
	 * Returns the value of the '<em><b>Origin</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Origin</em>' attribute.
	 * @see #setOrigin(String)
	 * @see org.phasewright.model.FeederPackage#getKeptPlan_Origin()
	 * @generated
	 */
	String getOrigin();

	/**
	 * Sets the value of the '{@link org.phasewright.model.KeptPlan#getOrigin <em>Origin</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Origin</em>' attribute.
	 * @see #getOrigin()
	 * @generated
	 */
	void setOrigin(String value);

	/**
	 * Returns the value of the '<em><b>Moves</b></em>' containment reference list.
	 * The list contents are of type {@link org.phasewright.model.PlannedMove}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Moves</em>' containment reference list.
	 * @see org.phasewright.model.FeederPackage#getKeptPlan_Moves()
	 * @generated
	 */
	EList<PlannedMove> getMoves();

	/**
	 * Returns the value of the '<em><b>Objective</b></em>' attribute.
	 * The default value is <code>"losses"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Objective</em>' attribute.
	 * @see #setObjective(String)
	 * @see org.phasewright.model.FeederPackage#getKeptPlan_Objective()
	 * @generated
	 */
	String getObjective();

	/**
	 * Sets the value of the '{@link org.phasewright.model.KeptPlan#getObjective <em>Objective</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Objective</em>' attribute.
	 * @see #getObjective()
	 * @generated
	 */
	void setObjective(String value);

	/**
	 * Returns the value of the '<em><b>Limits</b></em>' attribute.
	 * The default value is <code>"each"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Limits</em>' attribute.
	 * @see #setLimits(String)
	 * @see org.phasewright.model.FeederPackage#getKeptPlan_Limits()
	 * @generated
	 */
	String getLimits();

	/**
	 * Sets the value of the '{@link org.phasewright.model.KeptPlan#getLimits <em>Limits</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Limits</em>' attribute.
	 * @see #getLimits()
	 * @generated
	 */
	void setLimits(String value);

	/**
	 * Returns the value of the '<em><b>Keep Sequence</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Keep Sequence</em>' attribute.
	 * @see #setKeepSequence(boolean)
	 * @see org.phasewright.model.FeederPackage#getKeptPlan_KeepSequence()
	 * @generated
	 */
	boolean isKeepSequence();

	/**
	 * Sets the value of the '{@link org.phasewright.model.KeptPlan#isKeepSequence <em>Keep Sequence</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Keep Sequence</em>' attribute.
	 * @see #isKeepSequence()
	 * @generated
	 */
	void setKeepSequence(boolean value);

	/**
	 * Returns the value of the '<em><b>All Conditions</b></em>' attribute.
	 * The default value is <code>"true"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>All Conditions</em>' attribute.
	 * @see #setAllConditions(boolean)
	 * @see org.phasewright.model.FeederPackage#getKeptPlan_AllConditions()
	 * @generated
	 */
	boolean isAllConditions();

	/**
	 * Sets the value of the '{@link org.phasewright.model.KeptPlan#isAllConditions <em>All Conditions</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>All Conditions</em>' attribute.
	 * @see #isAllConditions()
	 * @generated
	 */
	void setAllConditions(boolean value);

	/**
	 * Returns the value of the '<em><b>Solver</b></em>' attribute.
	 * The default value is <code>"broyden"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Solver</em>' attribute.
	 * @see #setSolver(String)
	 * @see org.phasewright.model.FeederPackage#getKeptPlan_Solver()
	 * @generated
	 */
	String getSolver();

	/**
	 * Sets the value of the '{@link org.phasewright.model.KeptPlan#getSolver <em>Solver</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Solver</em>' attribute.
	 * @see #getSolver()
	 * @generated
	 */
	void setSolver(String value);

	/**
	 * Returns the value of the '<em><b>Settings</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Settings</em>' attribute list.
	 * @see org.phasewright.model.FeederPackage#getKeptPlan_Settings()
	 * @generated
	 */
	EList<String> getSettings();

	/**
	 * Returns the value of the '<em><b>Step</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Step</em>' attribute.
	 * @see #setStep(int)
	 * @see org.phasewright.model.FeederPackage#getKeptPlan_Step()
	 * @generated
	 */
	int getStep();

	/**
	 * Sets the value of the '{@link org.phasewright.model.KeptPlan#getStep <em>Step</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Step</em>' attribute.
	 * @see #getStep()
	 * @generated
	 */
	void setStep(int value);

	/**
	 * Returns the value of the '<em><b>All Steps</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>All Steps</em>' attribute.
	 * @see #setAllSteps(boolean)
	 * @see org.phasewright.model.FeederPackage#getKeptPlan_AllSteps()
	 * @generated
	 */
	boolean isAllSteps();

	/**
	 * Sets the value of the '{@link org.phasewright.model.KeptPlan#isAllSteps <em>All Steps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>All Steps</em>' attribute.
	 * @see #isAllSteps()
	 * @generated
	 */
	void setAllSteps(boolean value);

	/**
	 * Returns the value of the '<em><b>Price Per Kwh</b></em>' attribute.
	 * The default value is <code>"0.1"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Price Per Kwh</em>' attribute.
	 * @see #setPricePerKwh(double)
	 * @see org.phasewright.model.FeederPackage#getKeptPlan_PricePerKwh()
	 * @generated
	 */
	double getPricePerKwh();

	/**
	 * Sets the value of the '{@link org.phasewright.model.KeptPlan#getPricePerKwh <em>Price Per Kwh</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Price Per Kwh</em>' attribute.
	 * @see #getPricePerKwh()
	 * @generated
	 */
	void setPricePerKwh(double value);

	/**
	 * Returns the value of the '<em><b>Move Cost</b></em>' attribute.
	 * The default value is <code>"500"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Move Cost</em>' attribute.
	 * @see #setMoveCost(double)
	 * @see org.phasewright.model.FeederPackage#getKeptPlan_MoveCost()
	 * @generated
	 */
	double getMoveCost();

	/**
	 * Sets the value of the '{@link org.phasewright.model.KeptPlan#getMoveCost <em>Move Cost</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Move Cost</em>' attribute.
	 * @see #getMoveCost()
	 * @generated
	 */
	void setMoveCost(double value);

	/**
	 * Returns the value of the '<em><b>Kind Costs</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Kind Costs</em>' attribute list.
	 * @see org.phasewright.model.FeederPackage#getKeptPlan_KindCosts()
	 * @generated
	 */
	EList<String> getKindCosts();

	/**
	 * Returns the value of the '<em><b>Loss Hours</b></em>' attribute.
	 * The default value is <code>"2628"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Loss Hours</em>' attribute.
	 * @see #setLossHours(double)
	 * @see org.phasewright.model.FeederPackage#getKeptPlan_LossHours()
	 * @generated
	 */
	double getLossHours();

	/**
	 * Sets the value of the '{@link org.phasewright.model.KeptPlan#getLossHours <em>Loss Hours</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Loss Hours</em>' attribute.
	 * @see #getLossHours()
	 * @generated
	 */
	void setLossHours(double value);

	/**
	 * Returns the value of the '<em><b>Payback Years</b></em>' attribute.
	 * The default value is <code>"5"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Payback Years</em>' attribute.
	 * @see #setPaybackYears(double)
	 * @see org.phasewright.model.FeederPackage#getKeptPlan_PaybackYears()
	 * @generated
	 */
	double getPaybackYears();

	/**
	 * Sets the value of the '{@link org.phasewright.model.KeptPlan#getPaybackYears <em>Payback Years</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Payback Years</em>' attribute.
	 * @see #getPaybackYears()
	 * @generated
	 */
	void setPaybackYears(double value);

	/**
	 * Returns the value of the '<em><b>Currency</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Currency</em>' attribute.
	 * @see #setCurrency(String)
	 * @see org.phasewright.model.FeederPackage#getKeptPlan_Currency()
	 * @generated
	 */
	String getCurrency();

	/**
	 * Sets the value of the '{@link org.phasewright.model.KeptPlan#getCurrency <em>Currency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Currency</em>' attribute.
	 * @see #getCurrency()
	 * @generated
	 */
	void setCurrency(String value);

	/**
	 * Returns the value of the '<em><b>Basis</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Basis</em>' attribute.
	 * @see #setBasis(String)
	 * @see org.phasewright.model.FeederPackage#getKeptPlan_Basis()
	 * @generated
	 */
	String getBasis();

	/**
	 * Sets the value of the '{@link org.phasewright.model.KeptPlan#getBasis <em>Basis</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Basis</em>' attribute.
	 * @see #getBasis()
	 * @generated
	 */
	void setBasis(String value);

	/**
	 * Returns the value of the '<em><b>Yearly Saving Kwh</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Yearly Saving Kwh</em>' attribute.
	 * @see #isSetYearlySavingKwh()
	 * @see #unsetYearlySavingKwh()
	 * @see #setYearlySavingKwh(double)
	 * @see org.phasewright.model.FeederPackage#getKeptPlan_YearlySavingKwh()
	 * @generated
	 */
	double getYearlySavingKwh();

	/**
	 * Sets the value of the '{@link org.phasewright.model.KeptPlan#getYearlySavingKwh <em>Yearly Saving Kwh</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Yearly Saving Kwh</em>' attribute.
	 * @see #isSetYearlySavingKwh()
	 * @see #unsetYearlySavingKwh()
	 * @see #getYearlySavingKwh()
	 * @generated
	 */
	void setYearlySavingKwh(double value);

	/**
	 * Unsets the value of the '{@link org.phasewright.model.KeptPlan#getYearlySavingKwh <em>Yearly Saving Kwh</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetYearlySavingKwh()
	 * @see #getYearlySavingKwh()
	 * @see #setYearlySavingKwh(double)
	 * @generated
	 */
	void unsetYearlySavingKwh();

	/**
	 * Returns whether the value of the '{@link org.phasewright.model.KeptPlan#getYearlySavingKwh <em>Yearly Saving Kwh</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Yearly Saving Kwh</em>' attribute is set.
	 * @see #unsetYearlySavingKwh()
	 * @see #getYearlySavingKwh()
	 * @see #setYearlySavingKwh(double)
	 * @generated
	 */
	boolean isSetYearlySavingKwh();

	/**
	 * Returns the value of the '<em><b>Cost</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Cost</em>' attribute.
	 * @see #isSetCost()
	 * @see #unsetCost()
	 * @see #setCost(double)
	 * @see org.phasewright.model.FeederPackage#getKeptPlan_Cost()
	 * @generated
	 */
	double getCost();

	/**
	 * Sets the value of the '{@link org.phasewright.model.KeptPlan#getCost <em>Cost</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Cost</em>' attribute.
	 * @see #isSetCost()
	 * @see #unsetCost()
	 * @see #getCost()
	 * @generated
	 */
	void setCost(double value);

	/**
	 * Unsets the value of the '{@link org.phasewright.model.KeptPlan#getCost <em>Cost</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetCost()
	 * @see #getCost()
	 * @see #setCost(double)
	 * @generated
	 */
	void unsetCost();

	/**
	 * Returns whether the value of the '{@link org.phasewright.model.KeptPlan#getCost <em>Cost</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Cost</em>' attribute is set.
	 * @see #unsetCost()
	 * @see #getCost()
	 * @see #setCost(double)
	 * @generated
	 */
	boolean isSetCost();

	/**
	 * Returns the value of the '<em><b>Worsened</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Worsened</em>' attribute.
	 * @see #setWorsened(int)
	 * @see org.phasewright.model.FeederPackage#getKeptPlan_Worsened()
	 * @generated
	 */
	int getWorsened();

	/**
	 * Sets the value of the '{@link org.phasewright.model.KeptPlan#getWorsened <em>Worsened</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Worsened</em>' attribute.
	 * @see #getWorsened()
	 * @generated
	 */
	void setWorsened(int value);

} // KeptPlan
