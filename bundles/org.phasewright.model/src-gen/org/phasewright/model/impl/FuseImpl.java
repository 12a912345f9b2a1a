/**
 */
package org.phasewright.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.phasewright.model.FeederPackage;
import org.phasewright.model.Fuse;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Fuse</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class FuseImpl extends ProtectionImpl implements Fuse {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected FuseImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return FeederPackage.Literals.FUSE;
	}

} //FuseImpl
