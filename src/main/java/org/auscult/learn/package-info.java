/** Learning from sound, in plain Java: the command line, the portal and a training worker run the same code. */
@NullMarked
package org.auscult.learn;

import org.jspecify.annotations.NullMarked;
