package org.outfall.singlemodel;

import org.outfall.testkit.MethodContract;

class ContractTest extends MethodContract {
    ContractTest() {
        super(new SingleModelMethod());
    }
}
