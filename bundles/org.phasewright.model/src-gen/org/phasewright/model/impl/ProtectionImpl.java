/**
 */
package org.phasewright.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.phasewright.model.FeederPackage;
import org.phasewright.model.Link;
import org.phasewright.model.Protection;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Protection</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.impl.ProtectionImpl#getLink <em>Link</em>}</li>
 *   <li>{@link org.phasewright.model.impl.ProtectionImpl#getEnd <em>End</em>}</li>
 *   <li>{@link org.phasewright.model.impl.ProtectionImpl#isInService <em>In Service</em>}</li>
 *   <li>{@link org.phasewright.model.impl.ProtectionImpl#getAmps <em>Amps</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class ProtectionImpl extends ElementImpl implements Protection {
	/**
	 * The cached value of the '{@link #getLink() <em>Link</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLink()
	 * @generated
	 * @ordered
	 */
	protected Link link;

	/**
	 * The default value of the '{@link #getEnd() <em>End</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEnd()
	 * @generated
	 * @ordered
	 */
	protected static final int END_EDEFAULT = 1;

	/**
	 * The cached value of the '{@link #getEnd() <em>End</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getEnd()
	 * @generated
	 * @ordered
	 */
	protected int end = END_EDEFAULT;

	/**
	 * The default value of the '{@link #isInService() <em>In Service</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isInService()
	 * @generated
	 * @ordered
	 */
	protected static final boolean IN_SERVICE_EDEFAULT = true;

	/**
	 * The cached value of the '{@link #isInService() <em>In Service</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isInService()
	 * @generated
	 * @ordered
	 */
	protected boolean inService = IN_SERVICE_EDEFAULT;

	/**
	 * The default value of the '{@link #getAmps() <em>Amps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAmps()
	 * @generated
	 * @ordered
	 */
	protected static final double AMPS_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getAmps() <em>Amps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAmps()
	 * @generated
	 * @ordered
	 */
	protected double amps = AMPS_EDEFAULT;

	/**
	 * This is true if the Amps attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean ampsESet;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ProtectionImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return FeederPackage.Literals.PROTECTION;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Link getLink() {
		return link;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLink(Link newLink) {
		Link oldLink = link;
		link = newLink;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.PROTECTION__LINK, oldLink, link));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getEnd() {
		return end;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setEnd(int newEnd) {
		int oldEnd = end;
		end = newEnd;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.PROTECTION__END, oldEnd, end));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isInService() {
		return inService;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setInService(boolean newInService) {
		boolean oldInService = inService;
		inService = newInService;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.PROTECTION__IN_SERVICE, oldInService, inService));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getAmps() {
		return amps;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setAmps(double newAmps) {
		double oldAmps = amps;
		amps = newAmps;
		boolean oldAmpsESet = ampsESet;
		ampsESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.PROTECTION__AMPS, oldAmps, amps, !oldAmpsESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetAmps() {
		double oldAmps = amps;
		boolean oldAmpsESet = ampsESet;
		amps = AMPS_EDEFAULT;
		ampsESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.PROTECTION__AMPS, oldAmps, AMPS_EDEFAULT, oldAmpsESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetAmps() {
		return ampsESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case FeederPackage.PROTECTION__LINK:
				return getLink();
			case FeederPackage.PROTECTION__END:
				return getEnd();
			case FeederPackage.PROTECTION__IN_SERVICE:
				return isInService();
			case FeederPackage.PROTECTION__AMPS:
				return getAmps();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case FeederPackage.PROTECTION__LINK:
				setLink((Link)newValue);
				return;
			case FeederPackage.PROTECTION__END:
				setEnd((Integer)newValue);
				return;
			case FeederPackage.PROTECTION__IN_SERVICE:
				setInService((Boolean)newValue);
				return;
			case FeederPackage.PROTECTION__AMPS:
				setAmps((Double)newValue);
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
			case FeederPackage.PROTECTION__LINK:
				setLink((Link)null);
				return;
			case FeederPackage.PROTECTION__END:
				setEnd(END_EDEFAULT);
				return;
			case FeederPackage.PROTECTION__IN_SERVICE:
				setInService(IN_SERVICE_EDEFAULT);
				return;
			case FeederPackage.PROTECTION__AMPS:
				unsetAmps();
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
			case FeederPackage.PROTECTION__LINK:
				return link != null;
			case FeederPackage.PROTECTION__END:
				return end != END_EDEFAULT;
			case FeederPackage.PROTECTION__IN_SERVICE:
				return inService != IN_SERVICE_EDEFAULT;
			case FeederPackage.PROTECTION__AMPS:
				return isSetAmps();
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
		result.append(" (end: ");
		result.append(end);
		result.append(", inService: ");
		result.append(inService);
		result.append(", amps: ");
		if (ampsESet) result.append(amps); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} //ProtectionImpl
