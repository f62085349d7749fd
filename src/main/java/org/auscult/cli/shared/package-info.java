/** What several commands use. */
@NullMarked
package org.auscult.cli.shared;

import org.jspecify.annotations.NullMarked;
