/** Lays out charts, and draws them as SVG or in the terminal. */
@NullMarked
package org.relplan.render.chart;

import org.jspecify.annotations.NullMarked;
