package org.cuadro.cli;

/** The exit codes. */
final class Exit {
    static final int DONE = 0;

    /** An audit found something, or part of a batch failed while the rest was done. */
    static final int FINDINGS = 1;

    /** Bad input or usage. Nothing was written. */
    static final int REFUSED = 2;

    private Exit() {}
}
