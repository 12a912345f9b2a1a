/**
 */
package org.phasewright.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.phasewright.model.FeederPackage;
import org.phasewright.model.Recloser;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Recloser</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class RecloserImpl extends TrippingDeviceImpl implements Recloser {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected RecloserImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return FeederPackage.Literals.RECLOSER;
	}

} //RecloserImpl
