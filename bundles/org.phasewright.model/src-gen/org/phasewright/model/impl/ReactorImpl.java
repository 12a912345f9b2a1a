/**
 */
package org.phasewright.model.impl;

import org.eclipse.emf.ecore.EClass;

import org.phasewright.model.FeederPackage;
import org.phasewright.model.Reactor;

/**
 * <!-- begin-user-doc -->
 * An implementation of the model object '<em><b>Reactor</b></em>'.
 * <!-- end-user-doc -->
 *
 * @generated
 */
public class ReactorImpl extends BranchImpl implements Reactor {
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected ReactorImpl() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return FeederPackage.Literals.REACTOR;
	}

} //ReactorImpl
