/**
 */
package org.phasewright.model.impl;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EDataTypeUniqueEList;

import org.phasewright.model.FeederPackage;
import org.phasewright.model.PlannedMove;

import org.phasewright.model.validation.ValidatedObject;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Planned Move</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.impl.PlannedMoveImpl#getElementId <em>Element Id</em>}</li>
 *   <li>{@link org.phasewright.model.impl.PlannedMoveImpl#getKind <em>Kind</em>}</li>
 *   <li>{@link org.phasewright.model.impl.PlannedMoveImpl#getElement <em>Element</em>}</li>
 *   <li>{@link org.phasewright.model.impl.PlannedMoveImpl#getBus <em>Bus</em>}</li>
 *   <li>{@link org.phasewright.model.impl.PlannedMoveImpl#getFrom <em>From</em>}</li>
 *   <li>{@link org.phasewright.model.impl.PlannedMoveImpl#getTo <em>To</em>}</li>
 *   <li>{@link org.phasewright.model.impl.PlannedMoveImpl#getTogether <em>Together</em>}</li>
 *   <li>{@link org.phasewright.model.impl.PlannedMoveImpl#isMade <em>Made</em>}</li>
 *   <li>{@link org.phasewright.model.impl.PlannedMoveImpl#isOvertaken <em>Overtaken</em>}</li>
 * </ul>
 *
 * @generated
 */
public class PlannedMoveImpl extends ValidatedObject implements PlannedMove {
	/**
	 * The default value of the '{@link #getElementId() <em>Element Id</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getElementId()
	 * @generated
	 * @ordered
	 */
	protected static final String ELEMENT_ID_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getElementId() <em>Element Id</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getElementId()
	 * @generated
	 * @ordered
	 */
	protected String elementId = ELEMENT_ID_EDEFAULT;

	/**
	 * The default value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected static final String KIND_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getKind() <em>Kind</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getKind()
	 * @generated
	 * @ordered
	 */
	protected String kind = KIND_EDEFAULT;

	/**
	 * The default value of the '{@link #getElement() <em>Element</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getElement()
	 * @generated
	 * @ordered
	 */
	protected static final String ELEMENT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getElement() <em>Element</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getElement()
	 * @generated
	 * @ordered
	 */
	protected String element = ELEMENT_EDEFAULT;

	/**
	 * The default value of the '{@link #getBus() <em>Bus</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBus()
	 * @generated
	 * @ordered
	 */
	protected static final String BUS_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getBus() <em>Bus</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBus()
	 * @generated
	 * @ordered
	 */
	protected String bus = BUS_EDEFAULT;

	/**
	 * The default value of the '{@link #getFrom() <em>From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrom()
	 * @generated
	 * @ordered
	 */
	protected static final String FROM_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFrom() <em>From</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrom()
	 * @generated
	 * @ordered
	 */
	protected String from = FROM_EDEFAULT;

	/**
	 * The default value of the '{@link #getTo() <em>To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTo()
	 * @generated
	 * @ordered
	 */
	protected static final String TO_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getTo() <em>To</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTo()
	 * @generated
	 * @ordered
	 */
	protected String to = TO_EDEFAULT;

	/**
	 * The cached value of the '{@link #getTogether() <em>Together</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTogether()
	 * @generated
	 * @ordered
	 */
	protected EList<String> together;

	/**
	 * The default value of the '{@link #isMade() <em>Made</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isMade()
	 * @generated
	 * @ordered
	 */
	protected static final boolean MADE_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isMade() <em>Made</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isMade()
	 * @generated
	 * @ordered
	 */
	protected boolean made = MADE_EDEFAULT;

	/**
	 * The default value of the '{@link #isOvertaken() <em>Overtaken</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isOvertaken()
	 * @generated
	 * @ordered
	 */
	protected static final boolean OVERTAKEN_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isOvertaken() <em>Overtaken</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isOvertaken()
	 * @generated
	 * @ordered
	 */
	protected boolean overtaken = OVERTAKEN_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PlannedMoveImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return FeederPackage.Literals.PLANNED_MOVE;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getElementId() {
		return elementId;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setElementId(String newElementId) {
		String oldElementId = elementId;
		elementId = newElementId;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.PLANNED_MOVE__ELEMENT_ID, oldElementId, elementId));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getKind() {
		return kind;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setKind(String newKind) {
		String oldKind = kind;
		kind = newKind;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.PLANNED_MOVE__KIND, oldKind, kind));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getElement() {
		return element;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setElement(String newElement) {
		String oldElement = element;
		element = newElement;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.PLANNED_MOVE__ELEMENT, oldElement, element));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getBus() {
		return bus;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBus(String newBus) {
		String oldBus = bus;
		bus = newBus;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.PLANNED_MOVE__BUS, oldBus, bus));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getFrom() {
		return from;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setFrom(String newFrom) {
		String oldFrom = from;
		from = newFrom;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.PLANNED_MOVE__FROM, oldFrom, from));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String getTo() {
		return to;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setTo(String newTo) {
		String oldTo = to;
		to = newTo;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.PLANNED_MOVE__TO, oldTo, to));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EList<String> getTogether() {
		if (together == null) {
			together = new EDataTypeUniqueEList<String>(String.class, this, FeederPackage.PLANNED_MOVE__TOGETHER);
		}
		return together;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isMade() {
		return made;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMade(boolean newMade) {
		boolean oldMade = made;
		made = newMade;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.PLANNED_MOVE__MADE, oldMade, made));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isOvertaken() {
		return overtaken;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setOvertaken(boolean newOvertaken) {
		boolean oldOvertaken = overtaken;
		overtaken = newOvertaken;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.PLANNED_MOVE__OVERTAKEN, oldOvertaken, overtaken));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case FeederPackage.PLANNED_MOVE__ELEMENT_ID:
				return getElementId();
			case FeederPackage.PLANNED_MOVE__KIND:
				return getKind();
			case FeederPackage.PLANNED_MOVE__ELEMENT:
				return getElement();
			case FeederPackage.PLANNED_MOVE__BUS:
				return getBus();
			case FeederPackage.PLANNED_MOVE__FROM:
				return getFrom();
			case FeederPackage.PLANNED_MOVE__TO:
				return getTo();
			case FeederPackage.PLANNED_MOVE__TOGETHER:
				return getTogether();
			case FeederPackage.PLANNED_MOVE__MADE:
				return isMade();
			case FeederPackage.PLANNED_MOVE__OVERTAKEN:
				return isOvertaken();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case FeederPackage.PLANNED_MOVE__ELEMENT_ID:
				setElementId((String)newValue);
				return;
			case FeederPackage.PLANNED_MOVE__KIND:
				setKind((String)newValue);
				return;
			case FeederPackage.PLANNED_MOVE__ELEMENT:
				setElement((String)newValue);
				return;
			case FeederPackage.PLANNED_MOVE__BUS:
				setBus((String)newValue);
				return;
			case FeederPackage.PLANNED_MOVE__FROM:
				setFrom((String)newValue);
				return;
			case FeederPackage.PLANNED_MOVE__TO:
				setTo((String)newValue);
				return;
			case FeederPackage.PLANNED_MOVE__TOGETHER:
				getTogether().clear();
				getTogether().addAll((Collection<? extends String>)newValue);
				return;
			case FeederPackage.PLANNED_MOVE__MADE:
				setMade((Boolean)newValue);
				return;
			case FeederPackage.PLANNED_MOVE__OVERTAKEN:
				setOvertaken((Boolean)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case FeederPackage.PLANNED_MOVE__ELEMENT_ID:
				setElementId(ELEMENT_ID_EDEFAULT);
				return;
			case FeederPackage.PLANNED_MOVE__KIND:
				setKind(KIND_EDEFAULT);
				return;
			case FeederPackage.PLANNED_MOVE__ELEMENT:
				setElement(ELEMENT_EDEFAULT);
				return;
			case FeederPackage.PLANNED_MOVE__BUS:
				setBus(BUS_EDEFAULT);
				return;
			case FeederPackage.PLANNED_MOVE__FROM:
				setFrom(FROM_EDEFAULT);
				return;
			case FeederPackage.PLANNED_MOVE__TO:
				setTo(TO_EDEFAULT);
				return;
			case FeederPackage.PLANNED_MOVE__TOGETHER:
				getTogether().clear();
				return;
			case FeederPackage.PLANNED_MOVE__MADE:
				setMade(MADE_EDEFAULT);
				return;
			case FeederPackage.PLANNED_MOVE__OVERTAKEN:
				setOvertaken(OVERTAKEN_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case FeederPackage.PLANNED_MOVE__ELEMENT_ID:
				return ELEMENT_ID_EDEFAULT == null ? elementId != null : !ELEMENT_ID_EDEFAULT.equals(elementId);
			case FeederPackage.PLANNED_MOVE__KIND:
				return KIND_EDEFAULT == null ? kind != null : !KIND_EDEFAULT.equals(kind);
			case FeederPackage.PLANNED_MOVE__ELEMENT:
				return ELEMENT_EDEFAULT == null ? element != null : !ELEMENT_EDEFAULT.equals(element);
			case FeederPackage.PLANNED_MOVE__BUS:
				return BUS_EDEFAULT == null ? bus != null : !BUS_EDEFAULT.equals(bus);
			case FeederPackage.PLANNED_MOVE__FROM:
				return FROM_EDEFAULT == null ? from != null : !FROM_EDEFAULT.equals(from);
			case FeederPackage.PLANNED_MOVE__TO:
				return TO_EDEFAULT == null ? to != null : !TO_EDEFAULT.equals(to);
			case FeederPackage.PLANNED_MOVE__TOGETHER:
				return together != null && !together.isEmpty();
			case FeederPackage.PLANNED_MOVE__MADE:
				return made != MADE_EDEFAULT;
			case FeederPackage.PLANNED_MOVE__OVERTAKEN:
				return overtaken != OVERTAKEN_EDEFAULT;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (elementId: ");
		result.append(elementId);
		result.append(", kind: ");
		result.append(kind);
		result.append(", element: ");
		result.append(element);
		result.append(", bus: ");
		result.append(bus);
		result.append(", from: ");
		result.append(from);
		result.append(", to: ");
		result.append(to);
		result.append(", together: ");
		result.append(together);
		result.append(", made: ");
		result.append(made);
		result.append(", overtaken: ");
		result.append(overtaken);
		result.append(')');
		return result.toString();
	}

} //PlannedMoveImpl
