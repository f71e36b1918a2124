/** Help, sliders and exercises for lessons. */
@NullMarked
package org.groundnote.notebook;

import org.jspecify.annotations.NullMarked;
