/** A signed report as a FHIR R4 bundle. */
@NullMarked
package org.auscult.api.fhir;

import org.jspecify.annotations.NullMarked;
