package org.outfall.oilwell;

import org.outfall.testkit.MethodContract;

class ContractTest extends MethodContract {
    ContractTest() {
        super(new OilWellMethod());
    }
}
