package org.outfall.charm;

import org.outfall.testkit.MethodContract;

class ContractTest extends MethodContract {
    ContractTest() {
        super(new CharmMethod());
    }
}
