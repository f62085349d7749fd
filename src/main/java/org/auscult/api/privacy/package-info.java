/** The audit trail, and the erasure of patients. */
@NullMarked
package org.auscult.api.privacy;

import org.jspecify.annotations.NullMarked;
