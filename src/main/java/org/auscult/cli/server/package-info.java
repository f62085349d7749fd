/** The launcher: the data folder, PostgreSQL, and Payara as a child process. */
@NullMarked
package org.auscult.cli.server;

import org.jspecify.annotations.NullMarked;
