package org.outfall.fragrance;

import org.outfall.testkit.MethodContract;

class ContractTest extends MethodContract {
    ContractTest() {
        super(new FragranceMethod());
    }
}
