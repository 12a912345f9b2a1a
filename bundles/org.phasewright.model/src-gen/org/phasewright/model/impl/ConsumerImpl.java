/**
 */
package org.phasewright.model.impl;

import org.eclipse.emf.common.notify.Notification;

import org.eclipse.emf.ecore.EClass;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.phasewright.model.ConnectionKind;
import org.phasewright.model.Consumer;
import org.phasewright.model.FeederPackage;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Consumer</b></em>'.
 * <!-- end-user-doc -->
 * <p>
 * The following features are implemented:
 * </p>
 * <ul>
 *   <li>{@link org.phasewright.model.impl.ConsumerImpl#getConnection <em>Connection</em>}</li>
 *   <li>{@link org.phasewright.model.impl.ConsumerImpl#getLegKv <em>Leg Kv</em>}</li>
 *   <li>{@link org.phasewright.model.impl.ConsumerImpl#getNeutralNode <em>Neutral Node</em>}</li>
 * </ul>
 *
 * @generated
 */
public abstract class ConsumerImpl extends ShuntImpl implements Consumer {
	/**
	 * The default value of the '{@link #getConnection() <em>Connection</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConnection()
	 * @generated
	 * @ordered
	 */
	protected static final ConnectionKind CONNECTION_EDEFAULT = ConnectionKind.WYE;

	/**
	 * The cached value of the '{@link #getConnection() <em>Connection</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getConnection()
	 * @generated
	 * @ordered
	 */
	protected ConnectionKind connection = CONNECTION_EDEFAULT;

	/**
	 * The default value of the '{@link #getLegKv() <em>Leg Kv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLegKv()
	 * @generated
	 * @ordered
	 */
	protected static final double LEG_KV_EDEFAULT = 0.0;

	/**
	 * The cached value of the '{@link #getLegKv() <em>Leg Kv</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLegKv()
	 * @generated
	 * @ordered
	 */
	protected double legKv = LEG_KV_EDEFAULT;

	/**
	 * This is true if the Leg Kv attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean legKvESet;

	/**
	 * The default value of the '{@link #getNeutralNode() <em>Neutral Node</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNeutralNode()
	 * @generated
	 * @ordered
	 */
	protected static final int NEUTRAL_NODE_EDEFAULT = 0;

	/**
	 * The cached value of the '{@link #getNeutralNode() <em>Neutral Node</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNeutralNode()
	 * @generated
	 * @ordered
	 */
	protected int neutralNode = NEUTRAL_NODE_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ConsumerImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return FeederPackage.Literals.CONSUMER;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public ConnectionKind getConnection() {
		return connection;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setConnection(ConnectionKind newConnection) {
		ConnectionKind oldConnection = connection;
		connection = newConnection == null ? CONNECTION_EDEFAULT : newConnection;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CONSUMER__CONNECTION, oldConnection, connection));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public double getLegKv() {
		return legKv;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setLegKv(double newLegKv) {
		double oldLegKv = legKv;
		legKv = newLegKv;
		boolean oldLegKvESet = legKvESet;
		legKvESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CONSUMER__LEG_KV, oldLegKv, legKv, !oldLegKvESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void unsetLegKv() {
		double oldLegKv = legKv;
		boolean oldLegKvESet = legKvESet;
		legKv = LEG_KV_EDEFAULT;
		legKvESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, FeederPackage.CONSUMER__LEG_KV, oldLegKv, LEG_KV_EDEFAULT, oldLegKvESet));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean isSetLegKv() {
		return legKvESet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public int getNeutralNode() {
		return neutralNode;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void setNeutralNode(int newNeutralNode) {
		int oldNeutralNode = neutralNode;
		neutralNode = newNeutralNode;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, FeederPackage.CONSUMER__NEUTRAL_NODE, oldNeutralNode, neutralNode));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case FeederPackage.CONSUMER__CONNECTION:
				return getConnection();
			case FeederPackage.CONSUMER__LEG_KV:
				return getLegKv();
			case FeederPackage.CONSUMER__NEUTRAL_NODE:
				return getNeutralNode();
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
			case FeederPackage.CONSUMER__CONNECTION:
				setConnection((ConnectionKind)newValue);
				return;
			case FeederPackage.CONSUMER__LEG_KV:
				setLegKv((Double)newValue);
				return;
			case FeederPackage.CONSUMER__NEUTRAL_NODE:
				setNeutralNode((Integer)newValue);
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
			case FeederPackage.CONSUMER__CONNECTION:
				setConnection(CONNECTION_EDEFAULT);
				return;
			case FeederPackage.CONSUMER__LEG_KV:
				unsetLegKv();
				return;
			case FeederPackage.CONSUMER__NEUTRAL_NODE:
				setNeutralNode(NEUTRAL_NODE_EDEFAULT);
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
			case FeederPackage.CONSUMER__CONNECTION:
				return connection != CONNECTION_EDEFAULT;
			case FeederPackage.CONSUMER__LEG_KV:
				return isSetLegKv();
			case FeederPackage.CONSUMER__NEUTRAL_NODE:
				return neutralNode != NEUTRAL_NODE_EDEFAULT;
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
		result.append(" (connection: ");
		result.append(connection);
		result.append(", legKv: ");
		if (legKvESet) result.append(legKv); else result.append("<unset>");
		result.append(", neutralNode: ");
		result.append(neutralNode);
		result.append(')');
		return result.toString();
	}

} //ConsumerImpl
