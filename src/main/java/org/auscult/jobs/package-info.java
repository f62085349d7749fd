/** The one way to schedule, claim and give up background work. */
@NullMarked
package org.auscult.jobs;

import org.jspecify.annotations.NullMarked;
