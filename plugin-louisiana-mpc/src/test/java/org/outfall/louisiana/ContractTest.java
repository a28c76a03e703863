package org.outfall.louisiana;

import org.outfall.testkit.MethodContract;

class ContractTest extends MethodContract {
    ContractTest() {
        super(new LouisianaMethod());
    }
}
