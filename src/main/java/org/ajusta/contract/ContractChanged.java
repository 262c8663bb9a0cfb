package org.ajusta.contract;

import org.ajusta.account.Actor;
import org.ajusta.text.Text;

/** Raised inside the write that creates or amends a contract. An observer's refusal undoes the change. */
public record ContractChanged(Contract contract, Actor actor, Text cause) {}
