package org.ajusta.contract;

import org.ajusta.text.Text;

/** Raised inside the write that creates or amends a contract. An observer's refusal undoes the change. */
public record ContractChanged(Contract contract, Text cause) {}
