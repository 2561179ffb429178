package org.relplan.core.life.limits;

/** The ways to find confidence limits. */
public enum Method {
    EXACT,
    LIKELIHOOD,
    WALD,
    BOOTSTRAP
}
