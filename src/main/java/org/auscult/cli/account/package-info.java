/** The commands for accounts and the audit trail. */
@NullMarked
package org.auscult.cli.account;

import org.jspecify.annotations.NullMarked;
