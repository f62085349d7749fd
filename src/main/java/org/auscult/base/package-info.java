/** What every service shares: entity identity, refusals, paging, and JSON. */
@NullMarked
package org.auscult.base;

import org.jspecify.annotations.NullMarked;
