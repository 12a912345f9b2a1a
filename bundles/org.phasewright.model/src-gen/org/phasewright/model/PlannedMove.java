/**
 */
package org.phasewright.model;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Planned Move</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * One job for a crew: what is on the first phase of "from" goes to the first phase of "to", and so on.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.PlannedMove#getElementId <em>Element Id</em>}</li>
 *   <li>{@link org.phasewright.model.PlannedMove#getKind <em>Kind</em>}</li>
 *   <li>{@link org.phasewright.model.PlannedMove#getElement <em>Element</em>}</li>
 *   <li>{@link org.phasewright.model.PlannedMove#getBus <em>Bus</em>}</li>
 *   <li>{@link org.phasewright.model.PlannedMove#getFrom <em>From</em>}</li>
 *   <li>{@link org.phasewright.model.PlannedMove#getTo <em>To</em>}</li>
 *   <li>{@link org.phasewright.model.PlannedMove#getTogether <em>Together</em>}</li>
 *   <li>{@link org.phasewright.model.PlannedMove#isMade <em>Made</em>}</li>
 *   <li>{@link org.phasewright.model.PlannedMove#isOvertaken <em>Overtaken</em>}</li>
 * </ul>
 *
 * @see org.phasewright.model.FeederPackage#getPlannedMove()
 * @generated
 */
public interface PlannedMove extends EObject {
	/**
	 * Returns the value of the '<em><b>Element Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Element Id</em>' attribute.
	 * @see #setElementId(String)
	 * @see org.phasewright.model.FeederPackage#getPlannedMove_ElementId()
	 * @generated
	 */
	String getElementId();

	/**
	 * Sets the value of the '{@link org.phasewright.model.PlannedMove#getElementId <em>Element Id</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Element Id</em>' attribute.
	 * @see #getElementId()
	 * @generated
	 */
	void setElementId(String value);

	/**
	 * Returns the value of the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Kind</em>' attribute.
	 * @see #setKind(String)
	 * @see org.phasewright.model.FeederPackage#getPlannedMove_Kind()
	 * @generated
	 */
	String getKind();

	/**
	 * Sets the value of the '{@link org.phasewright.model.PlannedMove#getKind <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Kind</em>' attribute.
	 * @see #getKind()
	 * @generated
	 */
	void setKind(String value);

	/**
	 * Returns the value of the '<em><b>Element</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Element</em>' attribute.
	 * @see #setElement(String)
	 * @see org.phasewright.model.FeederPackage#getPlannedMove_Element()
	 * @generated
	 */
	String getElement();

	/**
	 * Sets the value of the '{@link org.phasewright.model.PlannedMove#getElement <em>Element</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Element</em>' attribute.
	 * @see #getElement()
	 * @generated
	 */
	void setElement(String value);

	/**
	 * Returns the value of the '<em><b>Bus</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Bus</em>' attribute.
	 * @see #setBus(String)
	 * @see org.phasewright.model.FeederPackage#getPlannedMove_Bus()
	 * @generated
	 */
	String getBus();

	/**
	 * Sets the value of the '{@link org.phasewright.model.PlannedMove#getBus <em>Bus</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Bus</em>' attribute.
	 * @see #getBus()
	 * @generated
	 */
	void setBus(String value);

	/**
	 * Returns the value of the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>From</em>' attribute.
	 * @see #setFrom(String)
	 * @see org.phasewright.model.FeederPackage#getPlannedMove_From()
	 * @generated
	 */
	String getFrom();

	/**
	 * Sets the value of the '{@link org.phasewright.model.PlannedMove#getFrom <em>From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>From</em>' attribute.
	 * @see #getFrom()
	 * @generated
	 */
	void setFrom(String value);

	/**
	 * Returns the value of the '<em><b>To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>To</em>' attribute.
	 * @see #setTo(String)
	 * @see org.phasewright.model.FeederPackage#getPlannedMove_To()
	 * @generated
	 */
	String getTo();

	/**
	 * Sets the value of the '{@link org.phasewright.model.PlannedMove#getTo <em>To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>To</em>' attribute.
	 * @see #getTo()
	 * @generated
	 */
	void setTo(String value);

	/**
	 * Returns the value of the '<em><b>Together</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Together</em>' attribute list.
	 * @see org.phasewright.model.FeederPackage#getPlannedMove_Together()
	 * @generated
	 */
	EList<String> getTogether();

	/**
	 * Returns the value of the '<em><b>Made</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Made</em>' attribute.
	 * @see #setMade(boolean)
	 * @see org.phasewright.model.FeederPackage#getPlannedMove_Made()
	 * @generated
	 */
	boolean isMade();

	/**
	 * Sets the value of the '{@link org.phasewright.model.PlannedMove#isMade <em>Made</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Made</em>' attribute.
	 * @see #isMade()
	 * @generated
	 */
	void setMade(boolean value);

	/**
	 * Returns the value of the '<em><b>Overtaken</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Overtaken</em>' attribute.
	 * @see #setOvertaken(boolean)
	 * @see org.phasewright.model.FeederPackage#getPlannedMove_Overtaken()
	 * @generated
	 */
	boolean isOvertaken();

	/**
	 * Sets the value of the '{@link org.phasewright.model.PlannedMove#isOvertaken <em>Overtaken</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Overtaken</em>' attribute.
	 * @see #isOvertaken()
	 * @generated
	 */
	void setOvertaken(boolean value);

} // PlannedMove
