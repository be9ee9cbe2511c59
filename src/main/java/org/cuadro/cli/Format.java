package org.cuadro.cli;

/** The forms in which a command prints. */
enum Format {
    TABLE,
    CSV,
    JSON
}
