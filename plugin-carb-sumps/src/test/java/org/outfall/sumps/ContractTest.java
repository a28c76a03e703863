package org.outfall.sumps;

import org.outfall.testkit.MethodContract;

class ContractTest extends MethodContract {
    ContractTest() {
        super(new SumpsMethod());
    }
}
