/**
 */
package org.phasewright.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.phasewright.model.Bus;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.Placed;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Bus</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.impl.BusImpl#getX <em>X</em>}</li>
 *   <li>{@link org.phasewright.model.impl.BusImpl#getY <em>Y</em>}</li>
 *   <li>{@link org.phasewright.model.impl.BusImpl#getBaseKv <em>Base Kv</em>}</li>
 *   <li>{@link org.phasewright.model.impl.BusImpl#getMapX <em>Map X</em>}</li>
 *   <li>{@link org.phasewright.model.impl.BusImpl#getMapY <em>Map Y</em>}</li>
 * </ul>
 *
 * @generated
 */
public class BusImpl extends ElementImpl implements Bus {
	/**
	 * The default value of the '{@link #getX() <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX()
	 * @generated
	 * @ordered
	 */
	protected static final int X_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getX() <em>X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getX()
	 * @generated
	 * @ordered
	 */
	protected int x = X_EDEFAULT;

	/**
	 * This is true if the X attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean xESet;

	/**
	 * The default value of the '{@link #getY() <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getY()
	 * @generated
	 * @ordered
	 */
	protected static final int Y_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getY() <em>Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getY()
	 * @generated
	 * @ordered
	 */
	protected int y = Y_EDEFAULT;

	/**
	 * This is true if the Y attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean yESet;

	/**
	 * The default value of the '{@link #getBaseKv() <em>Base Kv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBaseKv()
	 * @generated
	 * @ordered
	 */
	protected static final double BASE_KV_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getBaseKv() <em>Base Kv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBaseKv()
	 * @generated
	 * @ordered
	 */
	protected double baseKv = BASE_KV_EDEFAULT;

	/**
	 * This is true if the Base Kv attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean baseKvESet;

	/**
	 * The default value of the '{@link #getMapX() <em>Map X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMapX()
	 * @generated
	 * @ordered
	 */
	protected static final double MAP_X_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getMapX() <em>Map X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMapX()
	 * @generated
	 * @ordered
	 */
	protected double mapX = MAP_X_EDEFAULT;

	/**
	 * This is true if the Map X attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean mapXESet;

	/**
	 * The default value of the '{@link #getMapY() <em>Map Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMapY()
	 * @generated
	 * @ordered
	 */
	protected static final double MAP_Y_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getMapY() <em>Map Y</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMapY()
	 * @generated
	 * @ordered
	 */
	protected double mapY = MAP_Y_EDEFAULT;

	/**
	 * This is true if the Map Y attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean mapYESet;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected BusImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return FeederPackage.Literals.BUS;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getX() {
		return x;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setX(int newX) {
		int oldX = x;
		x = newX;
		boolean oldXESet = xESet;
		xESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.BUS__X, oldX, x, !oldXESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetX() {
		int oldX = x;
		boolean oldXESet = xESet;
		x = X_EDEFAULT;
		xESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.BUS__X, oldX, X_EDEFAULT, oldXESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetX() {
		return xESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getY() {
		return y;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setY(int newY) {
		int oldY = y;
		y = newY;
		boolean oldYESet = yESet;
		yESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.BUS__Y, oldY, y, !oldYESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetY() {
		int oldY = y;
		boolean oldYESet = yESet;
		y = Y_EDEFAULT;
		yESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.BUS__Y, oldY, Y_EDEFAULT, oldYESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetY() {
		return yESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getBaseKv() {
		return baseKv;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setBaseKv(double newBaseKv) {
		double oldBaseKv = baseKv;
		baseKv = newBaseKv;
		boolean oldBaseKvESet = baseKvESet;
		baseKvESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.BUS__BASE_KV, oldBaseKv, baseKv, !oldBaseKvESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetBaseKv() {
		double oldBaseKv = baseKv;
		boolean oldBaseKvESet = baseKvESet;
		baseKv = BASE_KV_EDEFAULT;
		baseKvESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.BUS__BASE_KV, oldBaseKv, BASE_KV_EDEFAULT, oldBaseKvESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetBaseKv() {
		return baseKvESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getMapX() {
		return mapX;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMapX(double newMapX) {
		double oldMapX = mapX;
		mapX = newMapX;
		boolean oldMapXESet = mapXESet;
		mapXESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.BUS__MAP_X, oldMapX, mapX, !oldMapXESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetMapX() {
		double oldMapX = mapX;
		boolean oldMapXESet = mapXESet;
		mapX = MAP_X_EDEFAULT;
		mapXESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.BUS__MAP_X, oldMapX, MAP_X_EDEFAULT, oldMapXESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetMapX() {
		return mapXESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getMapY() {
		return mapY;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setMapY(double newMapY) {
		double oldMapY = mapY;
		mapY = newMapY;
		boolean oldMapYESet = mapYESet;
		mapYESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.BUS__MAP_Y, oldMapY, mapY, !oldMapYESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetMapY() {
		double oldMapY = mapY;
		boolean oldMapYESet = mapYESet;
		mapY = MAP_Y_EDEFAULT;
		mapYESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.BUS__MAP_Y, oldMapY, MAP_Y_EDEFAULT, oldMapYESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetMapY() {
		return mapYESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case FeederPackage.BUS__X:
				return getX();
			case FeederPackage.BUS__Y:
				return getY();
			case FeederPackage.BUS__BASE_KV:
				return getBaseKv();
			case FeederPackage.BUS__MAP_X:
				return getMapX();
			case FeederPackage.BUS__MAP_Y:
				return getMapY();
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
			case FeederPackage.BUS__X:
				setX((Integer)newValue);
				return;
			case FeederPackage.BUS__Y:
				setY((Integer)newValue);
				return;
			case FeederPackage.BUS__BASE_KV:
				setBaseKv((Double)newValue);
				return;
			case FeederPackage.BUS__MAP_X:
				setMapX((Double)newValue);
				return;
			case FeederPackage.BUS__MAP_Y:
				setMapY((Double)newValue);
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
			case FeederPackage.BUS__X:
				unsetX();
				return;
			case FeederPackage.BUS__Y:
				unsetY();
				return;
			case FeederPackage.BUS__BASE_KV:
				unsetBaseKv();
				return;
			case FeederPackage.BUS__MAP_X:
				unsetMapX();
				return;
			case FeederPackage.BUS__MAP_Y:
				unsetMapY();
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
			case FeederPackage.BUS__X:
				return isSetX();
			case FeederPackage.BUS__Y:
				return isSetY();
			case FeederPackage.BUS__BASE_KV:
				return isSetBaseKv();
			case FeederPackage.BUS__MAP_X:
				return isSetMapX();
			case FeederPackage.BUS__MAP_Y:
				return isSetMapY();
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int eBaseStructuralFeatureID(int derivedFeatureID, Class<?> baseClass) {
		if (baseClass == Placed.class) {
			switch (derivedFeatureID) {
				case FeederPackage.BUS__X: return FeederPackage.PLACED__X;
				case FeederPackage.BUS__Y: return FeederPackage.PLACED__Y;
				default: return -1;
			}
		}
		return super.eBaseStructuralFeatureID(derivedFeatureID, baseClass);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int eDerivedStructuralFeatureID(int baseFeatureID, Class<?> baseClass) {
		if (baseClass == Placed.class) {
			switch (baseFeatureID) {
				case FeederPackage.PLACED__X: return FeederPackage.BUS__X;
				case FeederPackage.PLACED__Y: return FeederPackage.BUS__Y;
				default: return -1;
			}
		}
		return super.eDerivedStructuralFeatureID(baseFeatureID, baseClass);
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
		result.append(" (x: ");
		if (xESet) result.append(x); else result.append("<unset>");
		result.append(", y: ");
		if (yESet) result.append(y); else result.append("<unset>");
		result.append(", baseKv: ");
		if (baseKvESet) result.append(baseKv); else result.append("<unset>");
		result.append(", mapX: ");
		if (mapXESet) result.append(mapX); else result.append("<unset>");
		result.append(", mapY: ");
		if (mapYESet) result.append(mapY); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} //BusImpl
