package org.relplan.value;

import java.util.function.Supplier;

/** One field of a record, worked out when it is read. It gives {@link Missing} where it has no value. */
public record Member(String name, Supplier<Value> value) {}
