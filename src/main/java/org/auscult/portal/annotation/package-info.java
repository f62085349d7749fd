/** The specialists' queue, workbench and disagreements. */
@NullMarked
package org.auscult.portal.annotation;

import org.jspecify.annotations.NullMarked;
