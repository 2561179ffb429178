package org.relplan.cli;

/** The exit statuses, from best to worst. */
enum Status {
    PASSED(0),
    FAILED(1),
    ERROR(2);

    private final int code;

    Status(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }

    Status or(Status other) {
        return code >= other.code ? this : other;
    }
}
