/** The specialists' queue and worksheets. The workbench calls the same routes. */
@NullMarked
package org.auscult.api.annotation;

import org.jspecify.annotations.NullMarked;
