/** The one way out to other systems: deliveries are stored with their cause, and sent and retried in the background. */
@NullMarked
package org.auscult.exchange.outbox;

import org.jspecify.annotations.NullMarked;
