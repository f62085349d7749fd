/** The commands that analyse sound, and that train and evaluate models. */
@NullMarked
package org.auscult.cli.model;

import org.jspecify.annotations.NullMarked;
