/**
 */
package org.phasewright.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.phasewright.model.FeederPackage;
import org.phasewright.model.Relay;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Relay</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class RelayImpl extends TrippingDeviceImpl implements Relay {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected RelayImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return FeederPackage.Literals.RELAY;
	}

} //RelayImpl
